"""Judging how far an MS/MS spectrum can be relied on."""

from warehouse.query import Query, call


def spectrum_quality(
    average_signal: float,
    intensity: float,
    noise_percent: float,
    scans: int,
    coelution: str,
    crosstalk: str,
    samples: int | None = None,
) -> Query:
    return call(
        "spectrum_quality",
        average_signal=average_signal,
        intensity=intensity,
        noise_percent=noise_percent,
        scans=scans,
        coelution=coelution,
        crosstalk=crosstalk,
        samples=samples,
    )
