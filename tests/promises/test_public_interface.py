"""A program written against a release keeps working: the list of what is public only grows."""

import pytest
import typer.main

import mzdepot
from mzdepot.cli import COMMANDS_BY_MODULE, program
from mzdepot.demo import load_libraries
from tools.list_public_interface import Promise, collect, find_breaks, find_unlisted, read_list


@pytest.fixture(scope="module")
def promises(server, sample_template):
    database = server.create(sample_template)
    load_libraries(database.url)
    return collect(database.url)


def test_all_that_is_listed_still_holds(promises):
    breaks = find_breaks(read_list(), promises)
    assert not breaks, "\n".join(["These changes would break users' programs:", *breaks])


def test_all_that_is_public_is_listed(promises):
    unlisted = find_unlisted(read_list(), promises)
    advice = "To promise these for good, run python tools/list_public_interface.py:"
    assert not unlisted, "\n".join([advice, *unlisted])


def test_the_list_is_sorted_and_repeats_nothing():
    assert read_list() == sorted(set(read_list()))


def test_a_command_has_a_python_function_of_its_name():
    commands = {name.replace("-", "_") for name in typer.main.get_command(program()).commands}
    assert commands - set(mzdepot.__all__) == {"db", "demo", "serve"}


def test_each_command_is_listed_under_a_module():
    listed = " ".join(COMMANDS_BY_MODULE.values()).split()
    assert sorted(listed) == sorted(typer.main.get_command(program()).commands)


@pytest.mark.parametrize(
    ("listed", "now", "is_break"),
    [
        (["f: a required"], [Promise("f", "a")], False),
        (["f: a required"], [Promise("f", "a", leeway=" = 1")], False),
        (["f: a"], [Promise("f", "a", leeway=" at 1")], False),
        ([], [Promise("f", "a")], False),
        ([], [Promise("g"), Promise("g", "a", is_required=True)], False),
        (["f: a"], [], True),
        (["f: a"], [Promise("f", "a", is_required=True)], True),
        (["f: a", "f: a required"], [Promise("f", "a", is_required=True)], True),
        ([], [Promise("f", "a", is_required=True)], True),
        (["f: a at 1"], [Promise("f", "a", leeway=" at 2")], True),
        (["f: a = 1"], [Promise("f", "a", leeway=" = 2")], True),
        (["f: -a VALUE..."], [Promise("f", "-a VALUE")], True),
    ],
)
def test_only_allowing_less_is_a_break(listed, now, is_break):
    assert bool(find_breaks(["f", *listed], {Promise("f"), *now})) is is_break
