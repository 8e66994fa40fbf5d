"""All that the warehouse knows of one compound, and of one of its spectra."""

import heapq
from http import HTTPStatus

from fastapi import APIRouter, HTTPException, Request, Response

from annotate import compounds, listings, relations
from mzdepot.pages import pictures
from mzdepot.pages.paging import fetch_page
from mzdepot.pages.rendering import render
from mzdepot.service.pool import Warehouse
from mzdepot.service.retrying import RetryingRoute

MAX_LISTED = 200
"""Of a compound's names, records, spectra and so on, and of a spectrum's peaks."""
MAX_DRAWN_PEAKS = 2000
_BIOLOGY = (
    "description", "protein", "disease", "location", "ontology", "concentration", "reference",
)  # fmt: skip

router = APIRouter(route_class=RetryingRoute)


@router.get("/compound/{compound_id:int}")
def compound(request: Request, warehouse: Warehouse, compound_id: int) -> Response:
    own_id = f"mzdepot:{compound_id}"
    with warehouse.reading() as connection:
        [known] = listings.fetch(connection, compounds.lookup([own_id]))
        if known["compound_id"] is None:
            raise HTTPException(HTTPStatus.NOT_FOUND, f"There is no compound {own_id}.")
        if known["is_withdrawn"]:
            return render(request, connection, "withdrawn.html", compound=known)
        [row] = listings.fetch(connection, listings.compound(compound_id))
        queries = {
            "records": listings.of_compound("source_record", compound_id),
            "synonyms": listings.of_compound("synonym", compound_id),
            "xrefs": listings.of_compound("xref", compound_id),
            "conflicts": listings.of_compound("conflict", compound_id),
            "related": relations.related([own_id], {}),
            "pathways": listings.pathways_of(compound_id),
            "spectra": listings.spectra_of(compound_id),
            "cross_sections": listings.of_compound("cross_section", compound_id),
            **{name: listings.of_compound(f"compound_{name}", compound_id) for name in _BIOLOGY},
        }
        lists = {
            name: fetch_page(connection, each, 1, MAX_LISTED) for name, each in queries.items()
        }
        return render(
            request,
            connection,
            "compound.html",
            compound=row,
            structure=pictures.structure(row["smiles"], row["inchi"]),
            pages={name: page for name, (_, page) in lists.items()},
            **{name: rows for name, (rows, _) in lists.items()},
        )


@router.get("/spectrum/{spectrum_id:int}")
def spectrum(request: Request, warehouse: Warehouse, spectrum_id: int) -> Response:
    with warehouse.reading() as connection:
        row = next(iter(listings.fetch(connection, listings.spectrum(spectrum_id))), None)
        if row is None:
            raise HTTPException(
                HTTPStatus.NOT_FOUND, f"The current release has no spectrum {spectrum_id}."
            )
        [described] = listings.fetch(connection, listings.describe_spectrum(spectrum_id))
        base_intensity = max(row["intensity"], default=0) or 1
        percents = [100 * intensity / base_intensity for intensity in row["intensity"]]
        peaks = zip(row["mz"], percents, strict=True)
        strongest = heapq.nlargest(MAX_DRAWN_PEAKS, peaks, key=lambda peak: peak[1])
        return render(
            request,
            connection,
            "spectrum.html",
            spectrum=described | row,
            peaks=sorted(strongest[:MAX_LISTED]),
            drawn_count=len(strongest),
            plot=pictures.spectrum([mz for mz, _ in strongest], [each for _, each in strongest]),
        )
