"""Measures mzdepot against baselines in the same run. See docs/benchmarks.md."""
