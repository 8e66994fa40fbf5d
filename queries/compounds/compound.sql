create or replace view mzdepot.compound as
select
    compound_id, inchikey, inchi, smiles, name, formula, monoisotopic_mass, charge, kind,
    is_predicted, sources, hmdb_id, kegg_id, lipidmaps_id, chebi_id, pubchem_id, metlin_id, cas,
    status, biospecimens, classes, lipid_class, lipid_type, carbons, double_bonds, lipid_species,
    mass_basis, search_formula, search_mass, search_charge, is_salt, attestation, origins
from mzdepot_store.compound
where not is_withdrawn;

comment on view mzdepot.compound is 'One row for each standard InChIKey, and for each record without one.';
comment on column mzdepot.compound.compound_id is 'Never changes, and is never reused.';
comment on column mzdepot.compound.inchikey is 'Standard InChIKey. Null where no source gives a structure.';
comment on column mzdepot.compound.inchi is 'Standard InChI.';
comment on column mzdepot.compound.smiles is 'SMILES of the record that supplied the structure.';
comment on column mzdepot.compound.name is 'From HMDB, else LIPID MAPS, KEGG and the further sources; an accession where none has a name.';
comment on column mzdepot.compound.formula is 'In Hill order, with isotope labels and without a charge sign.';
comment on column mzdepot.compound.monoisotopic_mass is 'Sum of the atoms, in Da. Null for generic entries and polymers.';
comment on column mzdepot.compound.charge is 'Net charge of the structure.';
comment on column mzdepot.compound.kind is 'metabolite, lipid or peptide.';
comment on column mzdepot.compound.is_predicted is 'Known only from a prediction, such as MINE''s.';
comment on column mzdepot.compound.sources is 'The sources that have a record of it.';
comment on column mzdepot.compound.hmdb_id is 'Its HMDB record, else one that it cites without contradiction.';
comment on column mzdepot.compound.kegg_id is 'Its KEGG record, else one that it cites without contradiction.';
comment on column mzdepot.compound.lipidmaps_id is 'Its LIPID MAPS record, else one that it cites without contradiction.';
comment on column mzdepot.compound.chebi_id is 'Its ChEBI record, else one that it cites without contradiction.';
comment on column mzdepot.compound.pubchem_id is 'Its PubChem CID. SIDs are in xref.';
comment on column mzdepot.compound.metlin_id is 'A Metlin id that one of its records cites.';
comment on column mzdepot.compound.cas is 'A CAS number that one of its records cites.';
comment on column mzdepot.compound.status is 'HMDB''s quantified, detected, expected or predicted.';
comment on column mzdepot.compound.biospecimens is 'Where HMDB has it, in lower case.';
comment on column mzdepot.compound.classes is 'Classification by its first source that has one, broadest first.';
comment on column mzdepot.compound.lipid_class is 'The class that the ionisation rules use, such as PC or CER.';
comment on column mzdepot.compound.lipid_type is 'The series within which elution order is compared, such as PC O-.';
comment on column mzdepot.compound.carbons is 'Carbons in a lipid''s chains.';
comment on column mzdepot.compound.double_bonds is 'Double bonds in a lipid''s chains.';
comment on column mzdepot.compound.lipid_species is 'Sum composition, such as PC 34:1.';
comment on column mzdepot.compound.mass_basis is 'structure, formula, or stated where only the source''s figure was there.';
comment on column mzdepot.compound.search_formula is 'What mass searches match: the neutral parent, the permanent ion, or a salt''s largest component.';
comment on column mzdepot.compound.search_mass is 'Sum of the atoms of search_formula, in Da.';
comment on column mzdepot.compound.search_charge is 'Charge that protons do not explain, such as 1 for choline.';
comment on column mzdepot.compound.is_salt is 'Has several components, and is searched by the largest.';
comment on column mzdepot.compound.attestation is 'How well known it is, from its sources, status, pathways and spectra. Breaks ties in rank.';
comment on column mzdepot.compound.origins is 'Where HMDB says that it comes from, such as endogenous, food or drug.';
