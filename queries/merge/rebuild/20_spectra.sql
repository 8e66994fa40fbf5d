-- The derive steps keep what they find in place, so a repair has to begin without it.
delete from mzdepot_store.spectrum_index;
delete from mzdepot_store.peak_index;
delete from mzdepot_store.ei_index;
