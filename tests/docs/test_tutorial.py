"""The tutorial ends as it says, and the Python reference is that of the code."""

from tests.docs.following import follow
from tests.docs.manual import page
from tools import make_python_reference


def test_the_tutorial_reaches_its_answers(server, demo_template, tmp_path):
    database = server.create(demo_template)
    follow(page("tutorial.md"), database, tmp_path)
    answers = database.column("select answer from mzdepot.study_feature order by feature")
    server.drop(database)
    assert answers == ["Caffeine", "Caffeine", "L-Leucine", "PC 16:0_18:1"]


def test_the_python_reference_is_not_stale():
    written = make_python_reference.PAGE.read_text(encoding="utf-8")
    assert written == make_python_reference.write_page(), "Run make generated."
