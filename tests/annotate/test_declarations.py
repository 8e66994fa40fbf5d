"""An option is declared once, agrees with its SQL function, and reaches every way in."""

import inspect
import re
from decimal import Decimal
from typing import Annotated, TypedDict

import pytest
import typer
from pydantic import ValidationError
from typer.testing import CliRunner

import mzdepot
from annotate import cems, exports, matching, spectrum_options
from annotate.annotation import FEATURE_LISTS
from annotate.annotation_options import CandidateOptions, TieOptions
from annotate.compounds import BrowseOptions
from annotate.declaration import Option, Texts, declared
from annotate.fragments import InSourceOptions
from annotate.isotopologues import IsotopeOptions
from annotate.options import IdKindOptions, MassOptions
from annotate.oxidation import OxidationOptions
from annotate.pathways import PathwayRankOptions
from annotate.quality import QualityOptions
from annotate.relations import LipidOptions
from mzdepot.cli.app import Common, command
from mzdepot.pages.fields import Section
from mzdepot.pages.forms import Form, Submission
from mzdepot.pages.option_fields import OptionFields
from mzdepot.service.v1.arguments import Arguments, with_options
from tools import make_option_reference

NAMES = "mz mode feature_id feature"
# Each SQL function with its groups of options, and the arguments that hold its input.
FUNCTIONS = {
    "annotate": ([CandidateOptions], f"mz mode spectra {' '.join(FEATURE_LISTS)}"),
    "browse": ([BrowseOptions], "pattern formula"),
    "closest": ([matching.ClosestOptions], "queries targets tolerance tolerances"),
    "compare_spectra_batch": ([spectrum_options.PairOptions], "spectra other_spectra"),
    "effective_mobility": ([cems.CapillaryOptions], "migration_time marker_time marker_mobility"),
    "export_selection": ([exports.ExportOptions], ""),
    "isotopologues": ([IsotopeOptions], "mz intensity rt substitutions"),
    "join_peaks": ([spectrum_options.ToleranceOptions], "mz other_mz join_type"),
    "lookup_batch": ([IdKindOptions], "queries"),
    "match_values": ([matching.MatchOptions], "mz adducts mass_multipliers mz_shifts"),
    "mirror_peaks": ([spectrum_options.MirrorOptions], "spectrum_id mz intensity precursor_mz"),
    "rank_pathways": ([PathwayRankOptions], "compound_ids background"),
    "search_cems": (
        [cems.MigrationOptions, cems.MarkerOptions],
        f"{NAMES} rmt mobility migration_time",
    ),
    "search_fragments": ([spectrum_options.FragmentOptions], "fragments neutral_losses"),
    "search_in_source_fragments": ([InSourceOptions], f"{NAMES} rt composite_spectrum stated_mode"),
    "search_lipid": ([LipidOptions], "query"),
    "search_mz_batch": ([MassOptions], f"{NAMES} rt"),
    "search_oxpc": ([OxidationOptions], "precursor_mz fatty_acid_mz"),
    "search_spectrum_batch": ([spectrum_options.SearchOptions], "spectra"),
    "spectrum_quality": ([QualityOptions], ""),
    "tie_spectra": ([TieOptions], f"{NAMES} spectra rt mass_type stated_mode"),
}
SQL_TYPES = {bool: "boolean", int: "integer", float: "double precision"}
# rank_pathways has a second form, which takes `ids`.
ARGUMENTS = """
    select
        name, format_type(type, null) as type,
        pg_get_function_arg_default(oid, n::int) as default
    from pg_proc
    cross join unnest(proargnames[:pronargs], proargtypes) with ordinality as a (name, type, n)
    where pronamespace = 'mzdepot'::regnamespace and proname = %s and proargnames[1] <> 'ids'
"""


@pytest.mark.parametrize("function", FUNCTIONS)
def test_the_declarations_agree_with_the_sql_signature(shared_db, function):
    groups, inputs = FUNCTIONS[function]
    options = {name: option for group in groups for name, option in declared(group).items()}
    arguments = {row["name"]: row for row in shared_db.rows(ARGUMENTS, [function])}
    assert arguments.keys() - inputs.split() == options.keys()
    for name, option in options.items():
        argument = arguments[name]
        assert argument["type"] == SQL_TYPES.get(option.kind, "text") + "[]" * option.is_list, name
        assert (argument["default"] is None) == option.is_required, name
        default = shared_db.value(f"select {argument['default'] or 'null'}")
        if option.default is None and default is not None:
            # What happens without a value is put in words, which have to name SQL's default.
            assert re.search(rf"\b{default}\b", option.unset), name
        elif (function, name) != ("export_selection", "alphabet"):  # Null means all, too.
            assert default == as_in_sql(option.default), name


def as_in_sql(default):
    if isinstance(default, tuple):
        return list(default)
    return Decimal(str(default)) if isinstance(default, float) else default


class NewOptions(TypedDict, total=False):
    depth_m: Annotated[float | None, Option("Depth (m)", "How deep.", default=2, min=0)]
    colours: Annotated[Texts, Option("Colours", "Which ones.", choices=("red", "blue"))]
    is_wet: Annotated[bool | None, Option("Dry", "Use water.", default=True, flags="--dry")]


NEW_VALUES = {"depth_m": 3.5, "colours": ["red", "blue"], "is_wet": False}


def test_a_declaration_makes_its_flag():
    app, received = typer.Typer(), []

    @command("dig", app)
    def dig(options: NewOptions) -> None:
        received.append(options)

    for arguments in ("--depth-m 3.5 --colours red,blue --dry", ""):
        assert CliRunner().invoke(app, arguments, obj=Common()).exit_code == 0
    assert received == [NEW_VALUES, {}]
    assert "How deep. Default: 2." in CliRunner().invoke(app, "--help").output


def test_a_declaration_makes_its_request_field():
    request = with_options(NewOptions)(Arguments)
    assert request(**NEW_VALUES).given() == NEW_VALUES
    with pytest.raises(ValidationError, match="depth_m"):
        request(depth_m=-1.0)


def test_a_declaration_makes_its_form_field():
    typed = {"depth_m": ["3.5"], "colours": ["red", "blue"], "is_dry": ["on"]}
    form = Form([Section(OptionFields(NewOptions).take_rest())], Submission(typed))
    form.read()
    assert form.options(NewOptions) == NEW_VALUES


def test_help_shows_every_keyword_and_others_are_refused():
    parameters = inspect.signature(mzdepot.annotate).parameters
    assert parameters.keys() >= declared(CandidateOptions).keys()
    assert parameters["rt_window"].default == 0.05
    assert "\nmodifier: What the mobile phase holds." in mzdepot.annotate.__doc__
    with pytest.raises(TypeError, match="unexpected keyword argument 'ppm'"):
        mzdepot.annotate([100], "positive", ppm=5)


def test_the_reference_page_is_current():
    assert (
        make_option_reference.PAGE.read_text(encoding="utf-8") == make_option_reference.write_page()
    )
