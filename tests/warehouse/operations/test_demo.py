def test_the_demo_ends_with_a_table_that_fits_a_screen(home, cli, monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")
    finished = cli(None, "demo", "--format", "table")
    assert finished.status == 0
    table = finished.out.splitlines()
    assert max(map(len, table)) <= 80
    assert any("Caffeine" in line and "adduct of F10" in line for line in table)
    after_table = finished.err.partition("Try next:")[2].splitlines()
    assert 0 < len(after_table) <= 24 - len(table) - 2
