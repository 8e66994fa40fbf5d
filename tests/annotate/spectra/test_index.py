"""The search tables follow loads, rollbacks and repairs."""

import random

import pytest

import mzdepot
from etl.formats.record import Xref
from tests.annotate.spectra.libraries import accessions, load, record, search, spectrum
from warehouse import merge
from warehouse.connection import writing

PEAKS = {60.05: 30, 88.04: 100}
GLYCINE, ALANINE, CHOLINE = "NCC(=O)O", "CC(N)C(=O)O", "C[N+](C)(C)CCO"
INDEXED = """
    select stored.accession, compound.inchikey, indexed.precursor_mz, indexed.polarity,
        indexed.is_compound_predicted, cleaned_mz, cleaned_weights, fragment_mz, fragment_weights
    from mzdepot_store.spectrum_index as indexed
    left join mzdepot.spectrum as stored using (spectrum_id)
    left join mzdepot.compound on compound.compound_id = indexed.compound_id
    order by 1, 2, 3
"""
POSTED = """
    select accession, kind, bin, polarity, peak.mz, mzdepot_internal.entry_steps(peak.entry)
    from mzdepot_store.peak_index as listed
    cross join unnest(listed.mz, entries) as peak (mz, entry)
    left join mzdepot.spectrum on spectrum_id = mzdepot_internal.entry_spectrum(peak.entry)
    order by 1, 2, 3, 4, 5, 6
"""


def content(database):
    return database.rows(INDEXED), database.rows(POSTED)


def describing(accession, described, *spectra):
    return record(accession, *spectra, name=None, describes=Xref("hmdb", described))


def test_the_precursor_is_stated_or_derived(db):
    cases = {
        "stated": (GLYCINE, spectrum(PEAKS, 76.1), 76.1),
        "positive": (GLYCINE, spectrum(PEAKS), 76.039305),
        "negative": (GLYCINE, spectrum(PEAKS, polarity="negative"), 74.024752),
        "adduct": (GLYCINE, spectrum(PEAKS, polarity=None, adduct="[2M+Na]+"), 173.053277),
        "odd adduct": (GLYCINE, spectrum(PEAKS, adduct="carotenoid"), None),
        "no mode": (GLYCINE, spectrum(PEAKS, polarity=None), None),
        "cation": (CHOLINE, spectrum(PEAKS, adduct="[M+H]+"), 104.106990),
        "cation, negative": (CHOLINE, spectrum(PEAKS, polarity="negative"), None),
        "no mass": (None, spectrum(PEAKS), None),
    }
    load(db, "massbank", *(record(name, case[1], smiles=case[0]) for name, case in cases.items()))
    rows = db.rows("select accession, search_precursor_mz from mzdepot.spectrum")
    assert {row["accession"]: row["search_precursor_mz"] for row in rows} == pytest.approx(
        {name: case[2] for name, case in cases.items()}, abs=2e-6
    )


def test_a_spectrum_without_a_precursor_is_no_hit_for_another_mass(db):
    peaks = {55.05: 40, 73.03: 100}
    load(db, "massbank", record("S", spectrum(peaks), formula="C5H8O3"))
    assert search(db, peaks, 304.212) == []
    assert accessions(search(db, peaks, 117.0546)) == ["S"]


def test_ms1_spectra_are_stored_but_not_searched(db):
    load(db, "massbank", record("S", spectrum(PEAKS, ms_level=1), smiles=GLYCINE))
    assert db.rows("select mz, intensity from mzdepot.spectrum") == [
        {"mz": [60.05, 88.04], "intensity": [30, 100]}
    ]
    assert search(db, PEAKS, search="open") == []


def test_extreme_peaks_do_not_stop_a_load(db):
    load(db, "massbank", record("S", spectrum({0: 1e-300, 50: 1e30, 60: 1e-29, 1e30: 0}, 100)))
    for score in ("entropy", "cosine"):
        [hit] = search(db, {50: 1, 60: 1e-300}, search="open", score=score)
        assert hit["score"] == 1
    load(db, "massbank", record("S", spectrum({50: 1, 60: 1e-300}, 100)))
    assert search(db, {50: 1e30, 60: 1e-29}, 100, search="analogue")[0]["score"] == 1


def test_a_spectrum_follows_the_record_that_it_describes(db):
    load(db, "hmdb-spectra", describing("S", "HMDB0000001", spectrum(PEAKS)))
    assert db.column("select compound_id from mzdepot.spectrum") == [None]
    assert search(db, PEAKS, search="open") == []

    as_glycine = load(db, "hmdb", record("HMDB0000001", name="Glycine", smiles=GLYCINE))
    assert [hit["name"] for hit in search(db, PEAKS, 76.0393)] == ["Glycine"]

    load(db, "hmdb", record("HMDB0000001", name="Alanine", smiles=ALANINE))
    assert search(db, PEAKS, 76.0393) == []
    assert [hit["name"] for hit in search(db, PEAKS, 90.055)] == ["Alanine"]

    mzdepot.rollback(as_glycine, db=db.url)
    assert [hit["name"] for hit in search(db, PEAKS, 76.0393)] == ["Glycine"]


def test_a_small_change_rewrites_only_its_own_rows(db):
    kept = [record(f"S{n}", spectrum({100 + n: 1}, 300 + 2 * n)) for n in range(20)]
    load(db, "massbank", *kept)
    versions = """
        select xmin::text || ctid::text from mzdepot_store.peak_index
        union all select xmin::text || ctid::text from mzdepot_store.spectrum_index
    """
    before = set(db.column(versions))
    load(db, "massbank", *kept, record("new", spectrum({50: 1}, 90)))
    after = set(db.column(versions))
    # The spectrum, and its peak as cleaned, as published and as a loss.
    assert (len(before - after), len(after - before)) == (0, 4)


def made_up_source(generator, source):
    def made_up_spectrum():
        peaks = {generator.choice([41, 44.05, 44.06, 58.1]): generator.choice([1, 50]), 30.03: 20}
        return spectrum(peaks, generator.choice([None, 90.05]))

    records = []
    for number in generator.sample(range(4), generator.randint(1, 4)):
        smiles = generator.choice([GLYCINE, ALANINE, CHOLINE, "C[C@H](N)C(=O)O", "CNCC(=O)O"])
        if source == "hmdb":
            records.append(record(f"HMDB{number:07}", smiles=smiles))
        elif source == "hmdb-spectra":
            records.append(describing(f"H{number}", f"HMDB{number:07}", made_up_spectrum()))
        else:
            stated = {"smiles": smiles, "is_predicted": source == "mine"}
            records.append(record(f"{source}{number}", made_up_spectrum(), **stated))
    return records


@pytest.mark.parametrize("seed", [1, 2])
def test_any_history_leaves_what_a_fresh_load_would(server, empty_template, db, seed):
    generator = random.Random(seed)
    # The second half of the spectra falls into another segment of the peak index.
    db.rows("alter table mzdepot_store.spectrum alter spectrum_id restart with 16378")
    states, state = {}, {}
    sources = ["hmdb", "hmdb-spectra", "massbank", "mine"]
    for step, source in enumerate(generator.sample(sources, 4) + generator.choices(sources, k=4)):
        state = state | {source: made_up_source(generator, source)}
        states[load(db, source, *state[source])] = state
        if step == 6:
            earlier = generator.choice(list(states)[3:-1])
            states[mzdepot.rollback(earlier, db=db.url).release_id] = state = states[earlier]

    fresh = server.create(empty_template)
    for source, records in state.items():
        load(fresh, source, *records)
    assert content(db) == content(fresh) != ([], [])
    server.drop(fresh)


def test_a_repair_restores_damaged_tables(db):
    load(db, "massbank", record("S", spectrum(PEAKS), smiles=GLYCINE))
    sound = content(db)
    db.rows("update mzdepot_store.spectrum_index set cleaned_weights = '{1,1}'")
    db.rows("update mzdepot_store.peak_index set bin = bin + 7")
    with writing(db.url) as connection:
        merge.rebuild(connection)
    assert content(db) == sound
