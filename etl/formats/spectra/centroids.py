"""Raw points as centroids. A score that pairs peaks one to one cannot use the points themselves."""

from collections.abc import Iterator, Sequence
from math import inf
from operator import sub
from statistics import fmean

from etl.formats.spectra.peaks import Peaks

MOBILITY_MERGE_DA = 0.01
MOBILITY_MERGE_PPM = 30
_LONGEST_STEP_DA = 0.25
"""Between the points of one peak, even in an ion trap's profile."""
_GAP_IN_STEPS = 4
_SAMPLED_POINTS = 100
_USUAL_STEP_DA = 0.02

Point = tuple[float, float]


def centroid_profile(points: Peaks) -> Peaks:
    """Each peak has the height of its apex, and the weighted mean m/z of its upper half."""
    centroids = []
    for hill in _hills(points):
        apex = max(height for _, height in hill)
        centroids.append((_mean_mz([point for point in hill if point[1] >= apex / 2]), apex))
    return _as_peaks(centroids)


def _hills(points: Peaks) -> Iterator[list[Point]]:
    """A peak ends at a zero, at a gap where zeros were left out, or at a valley below its half."""
    steps = [inf, inf, *map(sub, points.mz[1:], points.mz), inf]
    hill: list[Point] = []
    apex = 0.0
    for point, before, step, after in zip(
        zip(*points, strict=True), steps, steps[1:], steps[2:], strict=False
    ):
        height = point[1]
        if hill and (
            not height
            or step > min(_LONGEST_STEP_DA, _GAP_IN_STEPS * min(before or inf, after or inf))
            or hill[-1][1] < min(height, apex / 2)
        ):
            yield hill
            hill, apex = [], 0.0
        if height:
            hill.append(point)
            apex = max(apex, height)
    if hill:
        yield hill


def merge_mobility(points: Peaks) -> Peaks:
    """Sum an ion's points over its mobility scans. The highest take their neighbours first."""
    mz, intensity = points
    is_free = [height > 0 for height in intensity]
    merged = []
    for top in sorted(range(len(mz)), key=intensity.__getitem__, reverse=True):
        if not is_free[top]:
            continue
        reach = max(MOBILITY_MERGE_DA, mz[top] * MOBILITY_MERGE_PPM / 1e6)
        group = []
        for position, direction in ((top, -1), (top + 1, 1)):
            while 0 <= position < len(mz) and abs(mz[position] - mz[top]) <= reach:
                if is_free[position]:
                    is_free[position] = False
                    group.append((mz[position], intensity[position]))
                position += direction
        merged.append((_mean_mz(group), sum(height for _, height in group)))
    return _as_peaks(merged)


def looks_raw(mz: Sequence[float]) -> bool:
    """Whether most points in the middle of a spectrum lie closer than its peaks would."""
    if len(mz) < _SAMPLED_POINTS:
        return False
    sample = mz[(len(mz) - _SAMPLED_POINTS) // 2 :][:_SAMPLED_POINTS]
    close_count = sum(step < _USUAL_STEP_DA for step in map(sub, sample[1:], sample))
    return close_count > 0.8 * _SAMPLED_POINTS


def _mean_mz(points: Sequence[Point]) -> float:
    mz, intensity = zip(*points, strict=True)
    return fmean(mz, intensity) if len(points) > 1 else float(mz[0])


def _as_peaks(points: list[Point]) -> Peaks:
    return Peaks(*zip(*sorted(points), strict=True))
