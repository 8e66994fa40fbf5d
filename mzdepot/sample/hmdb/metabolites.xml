<?xml version="1.0" encoding="UTF-8"?>
<hmdb xmlns="http://www.hmdb.ca">
<metabolite>
  <version>sample</version>
  <accession>HMDB0000011</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>(R)-3-Hydroxybutyric acid</name>
  <synonyms><synonym>beta-Hydroxybutyrate</synonym></synonyms>
  <chemical_formula>C4H8O3</chemical_formula>
  <monisotopic_molecular_weight>104.047344</monisotopic_molecular_weight>
  <smiles>C[C@@H](O)CC(=O)O</smiles>
  <inchi>InChI=1S/C4H8O3/c1-3(5)2-4(6)7/h3,5H,2H2,1H3,(H,6,7)/t3-/m1/s1</inchi>
  <inchikey>WHBMMWSBFZVSSR-GSVOUGTGSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C01089</kegg_id>
  <chebi_id>17066</chebi_id>
  <pubchem_compound_id>92135</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000014</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Deoxycytidine</name>
  <synonyms></synonyms>
  <chemical_formula>C9H13N3O4</chemical_formula>
  <monisotopic_molecular_weight>227.090606</monisotopic_molecular_weight>
  <smiles>Nc1ccn([C@H]2C[C@H](O)[C@@H](CO)O2)c(=O)n1</smiles>
  <inchi>InChI=1S/C9H13N3O4/c10-7-1-2-12(9(15)11-7)8-3-5(14)6(4-13)16-8/h1-2,5-6,8,13-14H,3-4H2,(H2,10,11,15)/t5-,6+,8+/m0/s1</inchi>
  <inchikey>CKTSBUTUHBMZGZ-SHYZEUOFSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Nucleosides, nucleotides, and analogues</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00881</kegg_id>
  <chebi_id>15698</chebi_id>
  <pubchem_compound_id>13711</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000017</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>4-Pyridoxic acid</name>
  <synonyms></synonyms>
  <chemical_formula>C8H9NO4</chemical_formula>
  <monisotopic_molecular_weight>183.053158</monisotopic_molecular_weight>
  <smiles>Cc1ncc(CO)c(C(=O)O)c1O</smiles>
  <inchi>InChI=1S/C8H9NO4/c1-4-7(11)6(8(12)13)5(3-10)2-9-4/h2,10-11H,3H2,1H3,(H,12,13)</inchi>
  <inchikey>HXACOUQIXZGNBF-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organoheterocyclic compounds</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00847</kegg_id>
  <chebi_id>17405</chebi_id>
  <pubchem_compound_id>6723</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000020</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>4-Hydroxyphenylacetic acid</name>
  <synonyms></synonyms>
  <chemical_formula>C8H8O3</chemical_formula>
  <monisotopic_molecular_weight>152.047344</monisotopic_molecular_weight>
  <smiles>O=C(O)Cc1ccc(O)cc1</smiles>
  <inchi>InChI=1S/C8H8O3/c9-7-3-1-6(2-4-7)5-8(10)11/h1-4,9H,5H2,(H,10,11)</inchi>
  <inchikey>XQXPVVBIMDBYFF-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Benzenoids</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00642</kegg_id>
  <chebi_id>18101</chebi_id>
  <pubchem_compound_id>127</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000030</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Biotin</name>
  <synonyms><synonym>Vitamin B7</synonym></synonyms>
  <chemical_formula>C10H16N2O3S</chemical_formula>
  <monisotopic_molecular_weight>244.088163</monisotopic_molecular_weight>
  <smiles>O=C(O)CCCC[C@@H]1SC[C@@H]2NC(=O)N[C@@H]21</smiles>
  <inchi>InChI=1S/C10H16N2O3S/c13-8(14)4-2-1-3-7-9-6(5-16-7)11-10(15)12-9/h6-7,9H,1-5H2,(H,13,14)(H2,11,12,15)/t6-,7-,9-/m0/s1</inchi>
  <inchikey>YBJHBAHKTGYVGT-ZKWXMUAHSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organoheterocyclic compounds</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00120</kegg_id>
  <chebi_id>15956</chebi_id>
  <pubchem_compound_id>171548</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000032</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>7-Dehydrocholesterol</name>
  <synonyms></synonyms>
  <chemical_formula>C27H44O</chemical_formula>
  <monisotopic_molecular_weight>384.339216</monisotopic_molecular_weight>
  <smiles>CC(C)CCC[C@@H](C)[C@H]1CC[C@H]2C3=CC=C4C[C@@H](O)CC[C@]4(C)[C@H]3CC[C@]12C</smiles>
  <inchi>InChI=1S/C27H44O/c1-18(2)7-6-8-19(3)23-11-12-24-22-10-9-20-17-21(28)13-15-26(20,4)25(22)14-16-27(23,24)5/h9-10,18-19,21,23-25,28H,6-8,11-17H2,1-5H3/t19-,21+,23-,24+,25+,26+,27-/m1/s1</inchi>
  <inchikey>UCTLRSWJYQTBFZ-DDPQNLDTSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Steroids and steroid derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C01164</kegg_id>
  <chebi_id>17759</chebi_id>
  <pubchem_compound_id>439423</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000033</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Carnosine</name>
  <synonyms><synonym>beta-Alanyl-L-histidine</synonym></synonyms>
  <chemical_formula>C9H14N4O3</chemical_formula>
  <monisotopic_molecular_weight>226.106590</monisotopic_molecular_weight>
  <smiles>NCCC(=O)N[C@@H](Cc1c[nH]cn1)C(=O)O</smiles>
  <inchi>InChI=1S/C9H14N4O3/c10-2-1-8(14)13-7(9(15)16)3-6-4-11-5-12-6/h4-5,7H,1-3,10H2,(H,11,12)(H,13,14)(H,15,16)/t7-/m0/s1</inchi>
  <inchikey>CQOVPNPJLQNMDC-ZETCQYMHSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Peptides</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Feces</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00386</kegg_id>
  <chebi_id>15727</chebi_id>
  <pubchem_compound_id>439224</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000034</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00034</accession></secondary_accessions>
  <name>Adenine</name>
  <synonyms></synonyms>
  <chemical_formula>C5H5N5</chemical_formula>
  <monisotopic_molecular_weight>135.054495</monisotopic_molecular_weight>
  <smiles>Nc1ncnc2[nH]cnc12</smiles>
  <inchi>InChI=1S/C5H5N5/c6-4-3-5(9-1-7-3)10-2-8-4/h1-2H,(H3,6,7,8,9,10)</inchi>
  <inchikey>GFFGJBXGBJISGV-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organoheterocyclic compounds</super_class>
    <class>Purines and purine derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Saliva</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00147</kegg_id>
  <chebi_id>16708</chebi_id>
  <pubchem_compound_id>190</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000036</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>Taurocholic acid</name>
  <synonyms><synonym>TCA</synonym></synonyms>
  <chemical_formula>C26H45NO7S</chemical_formula>
  <monisotopic_molecular_weight>515.291674</monisotopic_molecular_weight>
  <smiles>C[C@H](CCC(=O)NCCS(=O)(=O)O)[C@H]1CC[C@H]2[C@@H]3[C@H](O)C[C@@H]4C[C@H](O)CC[C@]4(C)[C@H]3C[C@H](O)[C@]12C</smiles>
  <inchi>InChI=1S/C26H45NO7S/c1-15(4-7-23(31)27-10-11-35(32,33)34)18-5-6-19-24-20(14-22(30)26(18,19)3)25(2)9-8-17(28)12-16(25)13-21(24)29/h15-22,24,28-30H,4-14H2,1-3H3,(H,27,31)(H,32,33,34)/t15-,16+,17-,18-,19+,20+,21-,22+,24+,25+,26-/m1/s1</inchi>
  <inchikey>WBWWGRHZICKQGZ-HZAMXZRMSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Steroids and steroid derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Bile</biospecimen><biospecimen>Blood</biospecimen><biospecimen>Feces</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>28865</chebi_id>
  <pubchem_compound_id>6675</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000039</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Butyric acid</name>
  <synonyms></synonyms>
  <chemical_formula>C4H8O2</chemical_formula>
  <monisotopic_molecular_weight>88.052429</monisotopic_molecular_weight>
  <smiles>CCCC(=O)O</smiles>
  <inchi>InChI=1S/C4H8O2/c1-2-3-4(5)6/h2-3H2,1H3,(H,5,6)</inchi>
  <inchikey>FERIUCNNQQJTOY-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Fatty Acyls</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00246</kegg_id>
  <chebi_id>30772</chebi_id>
  <pubchem_compound_id>264</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000044</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Ascorbic acid</name>
  <synonyms><synonym>Vitamin C</synonym></synonyms>
  <chemical_formula>C6H8O6</chemical_formula>
  <monisotopic_molecular_weight>176.032088</monisotopic_molecular_weight>
  <smiles>O=C1O[C@H]([C@@H](O)CO)C(O)=C1O</smiles>
  <inchi>InChI=1S/C6H8O6/c7-1-2(8)5-3(9)4(10)6(11)12-5/h2,5,7-10H,1H2/t2-,5+/m0/s1</inchi>
  <inchikey>CIWBSHSKHKDKBQ-JLAZNSOCSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organoheterocyclic compounds</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00072</kegg_id>
  <chebi_id>29073</chebi_id>
  <pubchem_compound_id>54670067</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000045</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Adenosine monophosphate</name>
  <synonyms><synonym>AMP</synonym></synonyms>
  <chemical_formula>C10H14N5O7P</chemical_formula>
  <monisotopic_molecular_weight>347.063084</monisotopic_molecular_weight>
  <smiles>Nc1ncnc2c1ncn2[C@@H]1O[C@H](COP(=O)(O)O)[C@@H](O)[C@H]1O</smiles>
  <inchi>InChI=1S/C10H14N5O7P/c11-8-5-9(13-2-12-8)15(3-14-5)10-7(17)6(16)4(22-10)1-21-23(18,19)20/h2-4,6-7,10,16-17H,1H2,(H2,11,12,13)(H2,18,19,20)/t4-,6-,7-,10-/m1/s1</inchi>
  <inchikey>UDMBCSSLTHHNCD-KQYNXXCUSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Nucleosides, nucleotides, and analogues</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00020</kegg_id>
  <chebi_id>16027</chebi_id>
  <pubchem_compound_id>6083</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000050</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Adenosine</name>
  <synonyms></synonyms>
  <chemical_formula>C10H13N5O4</chemical_formula>
  <monisotopic_molecular_weight>267.096754</monisotopic_molecular_weight>
  <smiles>Nc1ncnc2c1ncn2[C@@H]1O[C@H](CO)[C@@H](O)[C@H]1O</smiles>
  <inchi>InChI=1S/C10H13N5O4/c11-8-5-9(13-2-12-8)15(3-14-5)10-7(18)6(17)4(1-16)19-10/h2-4,6-7,10,16-18H,1H2,(H2,11,12,13)/t4-,6-,7-,10-/m1/s1</inchi>
  <inchikey>OIRDTQYFTABQOQ-KQYNXXCUSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Nucleosides, nucleotides, and analogues</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00212</kegg_id>
  <chebi_id>16335</chebi_id>
  <pubchem_compound_id>60961</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000053</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Androstenedione</name>
  <synonyms></synonyms>
  <chemical_formula>C19H26O2</chemical_formula>
  <monisotopic_molecular_weight>286.193280</monisotopic_molecular_weight>
  <smiles>C[C@]12CCC(=O)C=C1CC[C@@H]1[C@@H]2CC[C@]2(C)C(=O)CC[C@@H]12</smiles>
  <inchi>InChI=1S/C19H26O2/c1-18-9-7-13(20)11-12(18)3-4-14-15-5-6-17(21)19(15,2)10-8-16(14)18/h11,14-16H,3-10H2,1-2H3/t14-,15-,16-,18-,19-/m0/s1</inchi>
  <inchikey>AEMFNILZOJDQLW-QAGGRKNESA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Steroids and steroid derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00280</kegg_id>
  <chebi_id>16422</chebi_id>
  <pubchem_compound_id>6128</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000054</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Bilirubin</name>
  <synonyms></synonyms>
  <chemical_formula>C33H36N4O6</chemical_formula>
  <monisotopic_molecular_weight>584.263485</monisotopic_molecular_weight>
  <smiles>C=CC1=C(C)/C(=C/c2[nH]c(Cc3[nH]c(/C=C4\NC(=O)C(C)=C4C=C)c(C)c3CCC(=O)O)c(CCC(=O)O)c2C)NC1=O</smiles>
  <inchi>InChI=1S/C33H36N4O6/c1-7-20-19(6)32(42)37-27(20)14-25-18(5)23(10-12-31(40)41)29(35-25)15-28-22(9-11-30(38)39)17(4)24(34-28)13-26-16(3)21(8-2)33(43)36-26/h7-8,13-14,34-35H,1-2,9-12,15H2,3-6H3,(H,36,43)(H,37,42)(H,38,39)(H,40,41)/b26-13-,27-14-</inchi>
  <inchikey>BPYKTIZUTYGOLE-IFADSCNNSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organoheterocyclic compounds</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00486</kegg_id>
  <chebi_id>16990</chebi_id>
  <pubchem_compound_id>5280352</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000056</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00056</accession></secondary_accessions>
  <name>beta-Alanine</name>
  <synonyms><synonym>3-Aminopropanoic acid</synonym></synonyms>
  <chemical_formula>C3H7NO2</chemical_formula>
  <monisotopic_molecular_weight>89.047678</monisotopic_molecular_weight>
  <smiles>NCCC(=O)O</smiles>
  <inchi>InChI=1S/C3H7NO2/c4-2-1-3(5)6/h1-2,4H2,(H,5,6)</inchi>
  <inchikey>UCMIRNVEIXFBKS-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>beta-Alanine is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>120 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C00099</kegg_id>
  <chebi_id>16958</chebi_id>
  <pubchem_compound_id>239</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000058</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Cyclic AMP</name>
  <synonyms><synonym>cAMP</synonym></synonyms>
  <chemical_formula>C10H12N5O6P</chemical_formula>
  <monisotopic_molecular_weight>329.052520</monisotopic_molecular_weight>
  <smiles>Nc1ncnc2c1ncn2[C@@H]1O[C@@H]2COP(=O)(O)O[C@H]2[C@H]1O</smiles>
  <inchi>InChI=1S/C10H12N5O6P/c11-8-5-9(13-2-12-8)15(3-14-5)10-6(16)7-4(20-10)1-19-22(17,18)21-7/h2-4,6-7,10,16H,1H2,(H,17,18)(H2,11,12,13)/t4-,6-,7-,10-/m1/s1</inchi>
  <inchikey>IVOMOUWHDPKRLL-KQYNXXCUSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Nucleosides, nucleotides, and analogues</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00575</kegg_id>
  <chebi_id>17489</chebi_id>
  <pubchem_compound_id>6076</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000060</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Acetoacetic acid</name>
  <synonyms><synonym>Acetoacetate</synonym></synonyms>
  <chemical_formula>C4H6O3</chemical_formula>
  <monisotopic_molecular_weight>102.031694</monisotopic_molecular_weight>
  <smiles>CC(=O)CC(=O)O</smiles>
  <inchi>InChI=1S/C4H6O3/c1-3(5)2-4(6)7/h2H2,1H3,(H,6,7)</inchi>
  <inchikey>WDJHALXBUFZDSR-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00164</kegg_id>
  <chebi_id>15344</chebi_id>
  <pubchem_compound_id>96</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000062</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>L-Carnitine</name>
  <synonyms><synonym>Carnitine</synonym><synonym>Levocarnitine</synonym></synonyms>
  <chemical_formula>C7H15NO3</chemical_formula>
  <monisotopic_molecular_weight>161.105193</monisotopic_molecular_weight>
  <smiles>C[N+](C)(C)C[C@H](O)CC(=O)[O-]</smiles>
  <inchi>InChI=1S/C7H15NO3/c1-8(2,3)5-6(9)4-7(10)11/h6,9H,4-5H2,1-3H3/t6-/m1/s1</inchi>
  <inchikey>PHIQHXFUZVPYII-ZCFIWIBFSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic nitrogen compounds</super_class>
    <class>Organonitrogen compounds</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Saliva</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00318</kegg_id>
  <chebi_id>16347</chebi_id>
  <pubchem_compound_id>10917</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000063</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Cortisol</name>
  <synonyms><synonym>Hydrocortisone</synonym></synonyms>
  <chemical_formula>C21H30O5</chemical_formula>
  <monisotopic_molecular_weight>362.209324</monisotopic_molecular_weight>
  <smiles>C[C@]12CCC(=O)C=C1CC[C@@H]1[C@@H]2[C@@H](O)C[C@@]2(C)[C@H]1CC[C@]2(O)C(=O)CO</smiles>
  <inchi>InChI=1S/C21H30O5/c1-19-7-5-13(23)9-12(19)3-4-14-15-6-8-21(26,17(25)11-22)20(15,2)10-16(24)18(14)19/h9,14-16,18,22,24,26H,3-8,10-11H2,1-2H3/t14-,15-,16-,18+,19-,20-,21-/m0/s1</inchi>
  <inchikey>JYGXADMDTFJGBT-VWUMJDOOSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Steroids and steroid derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00735</kegg_id>
  <chebi_id>17650</chebi_id>
  <pubchem_compound_id>5754</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000064</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00064</accession></secondary_accessions>
  <name>Creatine</name>
  <synonyms></synonyms>
  <chemical_formula>C4H9N3O2</chemical_formula>
  <monisotopic_molecular_weight>131.069477</monisotopic_molecular_weight>
  <smiles>CN(CC(=O)O)C(=N)N</smiles>
  <inchi>InChI=1S/C4H9N3O2/c1-7(4(5)6)2-3(8)9/h2H2,1H3,(H3,5,6)(H,8,9)</inchi>
  <inchikey>CVSVTCORWBXHQV-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>Creatine is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>80 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C00300</kegg_id>
  <chebi_id>16919</chebi_id>
  <pubchem_compound_id>586</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000067</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Cholesterol</name>
  <synonyms><synonym>Cholest-5-en-3beta-ol</synonym></synonyms>
  <chemical_formula>C27H46O</chemical_formula>
  <monisotopic_molecular_weight>386.354866</monisotopic_molecular_weight>
  <smiles>CC(C)CCC[C@@H](C)[C@H]1CC[C@H]2[C@@H]3CC=C4C[C@@H](O)CC[C@]4(C)[C@H]3CC[C@]12C</smiles>
  <inchi>InChI=1S/C27H46O/c1-18(2)7-6-8-19(3)23-11-12-24-22-10-9-20-17-21(28)13-15-26(20,4)25(22)14-16-27(23,24)5/h9,18-19,21-25,28H,6-8,10-17H2,1-5H3/t19-,21+,22+,23-,24+,25+,26+,27-/m1/s1</inchi>
  <inchikey>HVYWMOMLDIMFJA-DPAQBDIFSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Steroids and steroid derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00187</kegg_id>
  <chebi_id>16113</chebi_id>
  <pubchem_compound_id>5997</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000068</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Adrenaline</name>
  <synonyms><synonym>Epinephrine</synonym></synonyms>
  <chemical_formula>C9H13NO3</chemical_formula>
  <monisotopic_molecular_weight>183.089543</monisotopic_molecular_weight>
  <smiles>CNC[C@H](O)c1ccc(O)c(O)c1</smiles>
  <inchi>InChI=1S/C9H13NO3/c1-10-5-9(13)6-2-3-7(11)8(12)4-6/h2-4,9-13H,5H2,1H3/t9-/m0/s1</inchi>
  <inchikey>UCTWMZQNUQWSLP-VIFPVBQESA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Benzenoids</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00788</kegg_id>
  <chebi_id>28918</chebi_id>
  <pubchem_compound_id>5816</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000072</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>cis-Aconitic acid</name>
  <synonyms><synonym>cis-Aconitate</synonym></synonyms>
  <chemical_formula>C6H6O6</chemical_formula>
  <monisotopic_molecular_weight>174.016438</monisotopic_molecular_weight>
  <smiles>O=C(O)/C=C(/CC(=O)O)C(=O)O</smiles>
  <inchi>InChI=1S/C6H6O6/c7-4(8)1-3(6(11)12)2-5(9)10/h1H,2H2,(H,7,8)(H,9,10)(H,11,12)/b3-1-</inchi>
  <inchikey>GTZCVFVGUGFEME-IWQZZHSRSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00417</kegg_id>
  <chebi_id>32805</chebi_id>
  <pubchem_compound_id>643757</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000073</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Dopamine</name>
  <synonyms></synonyms>
  <chemical_formula>C8H11NO2</chemical_formula>
  <monisotopic_molecular_weight>153.078979</monisotopic_molecular_weight>
  <smiles>NCCc1ccc(O)c(O)c1</smiles>
  <inchi>InChI=1S/C8H11NO2/c9-4-3-6-1-2-7(10)8(11)5-6/h1-2,5,10-11H,3-4,9H2</inchi>
  <inchikey>VYFYYTLLBUKUHU-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Benzenoids</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C03758</kegg_id>
  <chebi_id>18243</chebi_id>
  <pubchem_compound_id>681</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000077</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Dehydroepiandrosterone</name>
  <synonyms><synonym>DHEA</synonym></synonyms>
  <chemical_formula>C19H28O2</chemical_formula>
  <monisotopic_molecular_weight>288.208930</monisotopic_molecular_weight>
  <smiles>C[C@]12CC[C@H](O)CC1=CC[C@@H]1[C@@H]2CC[C@]2(C)C(=O)CC[C@@H]12</smiles>
  <inchi>InChI=1S/C19H28O2/c1-18-9-7-13(20)11-12(18)3-4-14-15-5-6-17(21)19(15,2)10-8-16(14)18/h3,13-16,20H,4-11H2,1-2H3/t13-,14-,15-,16-,18-,19-/m0/s1</inchi>
  <inchikey>FMGSKLZLMKYGDP-USOAJAOKSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Steroids and steroid derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C01227</kegg_id>
  <chebi_id>28689</chebi_id>
  <pubchem_compound_id>5881</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000078</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Cysteinylglycine</name>
  <synonyms><synonym>Cys-Gly</synonym></synonyms>
  <chemical_formula>C5H10N2O3S</chemical_formula>
  <monisotopic_molecular_weight>178.041213</monisotopic_molecular_weight>
  <smiles>N[C@@H](CS)C(=O)NCC(=O)O</smiles>
  <inchi>InChI=1S/C5H10N2O3S/c6-3(2-11)5(10)7-1-4(8)9/h3,11H,1-2,6H2,(H,7,10)(H,8,9)/t3-/m0/s1</inchi>
  <inchikey>ZUKPVRWZDMRIEO-VKHMYHEASA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Peptides</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Feces</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C01419</kegg_id>
  <chebi_id>4047</chebi_id>
  <pubchem_compound_id>439498</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000089</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Cytidine</name>
  <synonyms></synonyms>
  <chemical_formula>C9H13N3O5</chemical_formula>
  <monisotopic_molecular_weight>243.085521</monisotopic_molecular_weight>
  <smiles>Nc1ccn([C@@H]2O[C@H](CO)[C@@H](O)[C@H]2O)c(=O)n1</smiles>
  <inchi>InChI=1S/C9H13N3O5/c10-5-1-2-12(9(16)11-5)8-7(15)6(14)4(3-13)17-8/h1-2,4,6-8,13-15H,3H2,(H2,10,11,16)/t4-,6-,7-,8-/m1/s1</inchi>
  <inchikey>UHDGCWIWMRVCDJ-XVFCMESISA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Nucleosides, nucleotides, and analogues</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00475</kegg_id>
  <chebi_id>17562</chebi_id>
  <pubchem_compound_id>6175</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000092</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00092</accession></secondary_accessions>
  <name>Dimethylglycine</name>
  <synonyms><synonym>N,N-Dimethylglycine</synonym></synonyms>
  <chemical_formula>C4H9NO2</chemical_formula>
  <monisotopic_molecular_weight>103.063329</monisotopic_molecular_weight>
  <smiles>CN(C)CC(=O)O</smiles>
  <inchi>InChI=1S/C4H9NO2/c1-5(2)3-4(6)7/h3H2,1-2H3,(H,6,7)</inchi>
  <inchikey>FFDGPVCHZBVARC-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>Dimethylglycine is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>150 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C01026</kegg_id>
  <chebi_id>17724</chebi_id>
  <pubchem_compound_id>673</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000094</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Citric acid</name>
  <synonyms><synonym>Citrate</synonym></synonyms>
  <chemical_formula>C6H8O7</chemical_formula>
  <monisotopic_molecular_weight>192.027003</monisotopic_molecular_weight>
  <smiles>O=C(O)CC(O)(CC(=O)O)C(=O)O</smiles>
  <inchi>InChI=1S/C6H8O7/c7-3(8)1-6(13,5(11)12)2-4(9)10/h13H,1-2H2,(H,7,8)(H,9,10)(H,11,12)</inchi>
  <inchikey>KRKNYBCHXYNGOX-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00158</kegg_id>
  <chebi_id>30769</chebi_id>
  <pubchem_compound_id>311</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000095</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Cytidine monophosphate</name>
  <synonyms><synonym>CMP</synonym></synonyms>
  <chemical_formula>C9H14N3O8P</chemical_formula>
  <monisotopic_molecular_weight>323.051851</monisotopic_molecular_weight>
  <smiles>Nc1ccn([C@@H]2O[C@H](COP(=O)(O)O)[C@@H](O)[C@H]2O)c(=O)n1</smiles>
  <inchi>InChI=1S/C9H14N3O8P/c10-5-1-2-12(9(15)11-5)8-7(14)6(13)4(20-8)3-19-21(16,17)18/h1-2,4,6-8,13-14H,3H2,(H2,10,11,15)(H2,16,17,18)/t4-,6-,7-,8-/m1/s1</inchi>
  <inchikey>IERHLVCPSMICTF-XVFCMESISA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Nucleosides, nucleotides, and analogues</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00055</kegg_id>
  <chebi_id>17361</chebi_id>
  <pubchem_compound_id>6131</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000097</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Choline</name>
  <synonyms><synonym>2-Hydroxyethyltrimethylammonium</synonym></synonyms>
  <chemical_formula>C5H14NO</chemical_formula>
  <monisotopic_molecular_weight>104.107539</monisotopic_molecular_weight>
  <smiles>C[N+](C)(C)CCO</smiles>
  <inchi>InChI=1S/C5H14NO/c1-6(2,3)4-5-7/h7H,4-5H2,1-3H3/q+1</inchi>
  <inchikey>OEYIOHPDSNJKLS-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic nitrogen compounds</super_class>
    <class>Organonitrogen compounds</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Saliva</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00114</kegg_id>
  <chebi_id>15354</chebi_id>
  <pubchem_compound_id>305</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000098</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00098</accession></secondary_accessions>
  <name>D-Xylose</name>
  <synonyms><synonym>Xylose</synonym></synonyms>
  <chemical_formula>C5H10O5</chemical_formula>
  <monisotopic_molecular_weight>150.052823</monisotopic_molecular_weight>
  <smiles>OC1OC[C@@H](O)[C@H](O)[C@H]1O</smiles>
  <inchi>InChI=1S/C5H10O5/c6-2-1-10-5(9)4(8)3(2)7/h2-9H,1H2/t2-,3+,4-,5?/m1/s1</inchi>
  <inchikey>SRBFZHDQGSBBOR-IOVATXLUSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic oxygen compounds</super_class>
    <class>Carbohydrates and carbohydrate conjugates</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00181</kegg_id>
  <chebi_id>53455</chebi_id>
  <pubchem_compound_id>135191</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000099</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00099</accession></secondary_accessions>
  <name>L-Cystathionine</name>
  <synonyms><synonym>Cystathionine</synonym></synonyms>
  <chemical_formula>C7H14N2O4S</chemical_formula>
  <monisotopic_molecular_weight>222.067428</monisotopic_molecular_weight>
  <smiles>N[C@@H](CCSC[C@H](N)C(=O)O)C(=O)O</smiles>
  <inchi>InChI=1S/C7H14N2O4S/c8-4(6(10)11)1-2-14-3-5(9)7(12)13/h4-5H,1-3,8-9H2,(H,10,11)(H,12,13)/t4-,5-/m0/s1</inchi>
  <inchikey>ILRYLPWNYFXEMH-WHFBIAKZSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>L-Cystathionine is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>150 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C02291</kegg_id>
  <chebi_id>17482</chebi_id>
  <pubchem_compound_id>439258</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000101</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Deoxyadenosine</name>
  <synonyms></synonyms>
  <chemical_formula>C10H13N5O3</chemical_formula>
  <monisotopic_molecular_weight>251.101839</monisotopic_molecular_weight>
  <smiles>Nc1ncnc2c1ncn2[C@H]1C[C@H](O)[C@@H](CO)O1</smiles>
  <inchi>InChI=1S/C10H13N5O3/c11-9-8-10(13-3-12-9)15(4-14-8)7-1-5(17)6(2-16)18-7/h3-7,16-17H,1-2H2,(H2,11,12,13)/t5-,6+,7+/m0/s1</inchi>
  <inchikey>OLXZPDWKRNYJJZ-RRKCRQDMSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Nucleosides, nucleotides, and analogues</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00559</kegg_id>
  <chebi_id>17256</chebi_id>
  <pubchem_compound_id>13730</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000112</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00112</accession></secondary_accessions>
  <name>gamma-Aminobutyric acid</name>
  <synonyms><synonym>GABA</synonym><synonym>4-Aminobutanoic acid</synonym></synonyms>
  <chemical_formula>C4H9NO2</chemical_formula>
  <monisotopic_molecular_weight>103.063329</monisotopic_molecular_weight>
  <smiles>NCCCC(=O)O</smiles>
  <inchi>InChI=1S/C4H9NO2/c5-3-1-2-4(6)7/h1-3,5H2,(H,6,7)</inchi>
  <inchikey>BTCSSZJGUNDROE-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>gamma-Aminobutyric acid is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>230 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C00334</kegg_id>
  <chebi_id>16865</chebi_id>
  <pubchem_compound_id>119</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000118</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Homovanillic acid</name>
  <synonyms></synonyms>
  <chemical_formula>C9H10O4</chemical_formula>
  <monisotopic_molecular_weight>182.057909</monisotopic_molecular_weight>
  <smiles>COc1cc(CC(=O)O)ccc1O</smiles>
  <inchi>InChI=1S/C9H10O4/c1-13-8-4-6(5-9(11)12)2-3-7(8)10/h2-4,10H,5H2,1H3,(H,11,12)</inchi>
  <inchikey>QRMZSPFSDQBLIX-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Benzenoids</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C05582</kegg_id>
  <chebi_id>545959</chebi_id>
  <pubchem_compound_id>1738</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000119</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Glyoxylic acid</name>
  <synonyms><synonym>Glyoxylate</synonym></synonyms>
  <chemical_formula>C2H2O3</chemical_formula>
  <monisotopic_molecular_weight>74.000394</monisotopic_molecular_weight>
  <smiles>O=CC(=O)O</smiles>
  <inchi>InChI=1S/C2H2O3/c3-1-2(4)5/h1H,(H,4,5)</inchi>
  <inchikey>HHLFWLYXYJOTON-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00048</kegg_id>
  <chebi_id>16891</chebi_id>
  <pubchem_compound_id>760</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000121</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Folic acid</name>
  <synonyms><synonym>Folate</synonym><synonym>Vitamin B9</synonym></synonyms>
  <chemical_formula>C19H19N7O6</chemical_formula>
  <monisotopic_molecular_weight>441.139681</monisotopic_molecular_weight>
  <smiles>Nc1nc2ncc(CNc3ccc(C(=O)N[C@@H](CCC(=O)O)C(=O)O)cc3)nc2c(=O)[nH]1</smiles>
  <inchi>InChI=1S/C19H19N7O6/c20-19-25-15-14(17(30)26-19)23-11(8-22-15)7-21-10-3-1-9(2-4-10)16(29)24-12(18(31)32)5-6-13(27)28/h1-4,8,12,21H,5-7H2,(H,24,29)(H,27,28)(H,31,32)(H3,20,22,25,26,30)/t12-/m0/s1</inchi>
  <inchikey>OVBPIULPVIDEAO-LBPRGKRZSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organoheterocyclic compounds</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00504</kegg_id>
  <chebi_id>27470</chebi_id>
  <pubchem_compound_id>6037</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000122</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB0000516</accession><accession>HMDB0003340</accession><accession>HMDB0006564</accession><accession>HMDB00122</accession><accession>HMDB00516</accession><accession>HMDB0062170</accession><accession>HMDB03340</accession><accession>HMDB06564</accession><accession>HMDB62170</accession></secondary_accessions>
  <name>D-Glucose</name>
  <synonyms><synonym>Glucose</synonym><synonym>Dextrose</synonym><synonym>Grape sugar</synonym></synonyms>
  <chemical_formula>C6H12O6</chemical_formula>
  <monisotopic_molecular_weight>180.063388</monisotopic_molecular_weight>
  <smiles>OC[C@H]1OC(O)[C@H](O)[C@@H](O)[C@@H]1O</smiles>
  <inchi>InChI=1S/C6H12O6/c7-1-2-3(8)4(9)5(10)6(11)12-2/h2-11H,1H2/t2-,3-,4+,5-,6?/m1/s1</inchi>
  <inchikey>WQZGKKKJIJFFOK-GASJEMHNSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic oxygen compounds</super_class>
    <class>Carbohydrates and carbohydrate conjugates</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00031</kegg_id>
  <chebi_id>4167</chebi_id>
  <pubchem_compound_id>5793</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000123</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00123</accession></secondary_accessions>
  <name>Glycine</name>
  <synonyms><synonym>Aminoacetic acid</synonym><synonym>Gly</synonym></synonyms>
  <chemical_formula>C2H5NO2</chemical_formula>
  <monisotopic_molecular_weight>75.032028</monisotopic_molecular_weight>
  <smiles>NCC(=O)O</smiles>
  <inchi>InChI=1S/C2H5NO2/c3-1-2(4)5/h1,3H2,(H,4,5)</inchi>
  <inchikey>DHMQDGOQFOQNFH-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>Glycine is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>70 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C00037</kegg_id>
  <chebi_id>15428</chebi_id>
  <pubchem_compound_id>750</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000125</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Glutathione</name>
  <synonyms><synonym>GSH</synonym><synonym>Reduced glutathione</synonym></synonyms>
  <chemical_formula>C10H17N3O6S</chemical_formula>
  <monisotopic_molecular_weight>307.083806</monisotopic_molecular_weight>
  <smiles>N[C@@H](CCC(=O)N[C@@H](CS)C(=O)NCC(=O)O)C(=O)O</smiles>
  <inchi>InChI=1S/C10H17N3O6S/c11-5(10(18)19)1-2-7(14)13-6(4-20)9(17)12-3-8(15)16/h5-6,20H,1-4,11H2,(H,12,17)(H,13,14)(H,15,16)(H,18,19)/t5-,6-/m0/s1</inchi>
  <inchikey>RWSXRVCMGQZWBV-WDSKDSINSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Peptides</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Feces</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00051</kegg_id>
  <chebi_id>16856</chebi_id>
  <pubchem_compound_id>124886</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000126</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00126</accession></secondary_accessions>
  <name>Glycerol 3-phosphate</name>
  <synonyms></synonyms>
  <chemical_formula>C3H9O6P</chemical_formula>
  <monisotopic_molecular_weight>172.013675</monisotopic_molecular_weight>
  <smiles>O=P(O)(O)OC[C@H](O)CO</smiles>
  <inchi>InChI=1S/C3H9O6P/c4-1-3(5)2-9-10(6,7)8/h3-5H,1-2H2,(H2,6,7,8)/t3-/m1/s1</inchi>
  <inchikey>AWUCVROLDVIAJX-GSVOUGTGSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic oxygen compounds</super_class>
    <class>Carbohydrates and carbohydrate conjugates</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00093</kegg_id>
  <chebi_id>15978</chebi_id>
  <pubchem_compound_id>439162</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000128</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00128</accession></secondary_accessions>
  <name>Guanidinoacetic acid</name>
  <synonyms><synonym>Glycocyamine</synonym></synonyms>
  <chemical_formula>C3H7N3O2</chemical_formula>
  <monisotopic_molecular_weight>117.053826</monisotopic_molecular_weight>
  <smiles>N=C(N)NCC(=O)O</smiles>
  <inchi>InChI=1S/C3H7N3O2/c4-3(5)6-1-2(7)8/h1H2,(H,7,8)(H4,4,5,6)</inchi>
  <inchikey>BPMFZUMJYQTVII-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>Guanidinoacetic acid is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>200 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C00581</kegg_id>
  <chebi_id>16344</chebi_id>
  <pubchem_compound_id>763</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000131</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00131</accession></secondary_accessions>
  <name>Glycerol</name>
  <synonyms><synonym>Glycerin</synonym></synonyms>
  <chemical_formula>C3H8O3</chemical_formula>
  <monisotopic_molecular_weight>92.047344</monisotopic_molecular_weight>
  <smiles>OCC(O)CO</smiles>
  <inchi>InChI=1S/C3H8O3/c4-1-3(6)2-5/h3-6H,1-2H2</inchi>
  <inchikey>PEDCQBHIVMGVHV-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic oxygen compounds</super_class>
    <class>Carbohydrates and carbohydrate conjugates</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00116</kegg_id>
  <chebi_id>17754</chebi_id>
  <pubchem_compound_id>753</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000132</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00132</accession></secondary_accessions>
  <name>Guanine</name>
  <synonyms></synonyms>
  <chemical_formula>C5H5N5O</chemical_formula>
  <monisotopic_molecular_weight>151.049410</monisotopic_molecular_weight>
  <smiles>Nc1nc2[nH]cnc2c(=O)[nH]1</smiles>
  <inchi>InChI=1S/C5H5N5O/c6-5-9-3-2(4(11)10-5)7-1-8-3/h1H,(H4,6,7,8,9,10,11)</inchi>
  <inchikey>UYTPUPDQBNUYGX-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organoheterocyclic compounds</super_class>
    <class>Purines and purine derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Saliva</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00242</kegg_id>
  <chebi_id>16235</chebi_id>
  <pubchem_compound_id>764</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000133</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Guanosine</name>
  <synonyms></synonyms>
  <chemical_formula>C10H13N5O5</chemical_formula>
  <monisotopic_molecular_weight>283.091669</monisotopic_molecular_weight>
  <smiles>Nc1nc2c(ncn2[C@@H]2O[C@H](CO)[C@@H](O)[C@H]2O)c(=O)[nH]1</smiles>
  <inchi>InChI=1S/C10H13N5O5/c11-10-13-7-4(8(19)14-10)12-2-15(7)9-6(18)5(17)3(1-16)20-9/h2-3,5-6,9,16-18H,1H2,(H3,11,13,14,19)/t3-,5-,6-,9-/m1/s1</inchi>
  <inchikey>NYHBQMYGNKIUIF-UUOKFMHZSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Nucleosides, nucleotides, and analogues</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00387</kegg_id>
  <chebi_id>16750</chebi_id>
  <pubchem_compound_id>6802</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000134</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Fumaric acid</name>
  <synonyms><synonym>Fumarate</synonym></synonyms>
  <chemical_formula>C4H4O4</chemical_formula>
  <monisotopic_molecular_weight>116.010959</monisotopic_molecular_weight>
  <smiles>O=C(O)/C=C/C(=O)O</smiles>
  <inchi>InChI=1S/C4H4O4/c5-3(6)1-2-4(7)8/h1-2H,(H,5,6)(H,7,8)/b2-1+</inchi>
  <inchikey>VZCYOOQTPOCHFL-OWOJBTEDSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00122</kegg_id>
  <chebi_id>18012</chebi_id>
  <pubchem_compound_id>444972</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000138</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Glycocholic acid</name>
  <synonyms><synonym>GCA</synonym></synonyms>
  <chemical_formula>C26H43NO6</chemical_formula>
  <monisotopic_molecular_weight>465.309038</monisotopic_molecular_weight>
  <smiles>C[C@H](CCC(=O)NCC(=O)O)[C@H]1CC[C@H]2[C@@H]3[C@H](O)C[C@@H]4C[C@H](O)CC[C@]4(C)[C@H]3C[C@H](O)[C@]12C</smiles>
  <inchi>InChI=1S/C26H43NO6/c1-14(4-7-22(31)27-13-23(32)33)17-5-6-18-24-19(12-21(30)26(17,18)3)25(2)9-8-16(28)10-15(25)11-20(24)29/h14-21,24,28-30H,4-13H2,1-3H3,(H,27,31)(H,32,33)/t14-,15+,16-,17-,18+,19+,20-,21+,24+,25+,26-/m1/s1</inchi>
  <inchikey>RFDAIACWWDREDC-FRVQLJSFSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Steroids and steroid derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Bile</biospecimen><biospecimen>Blood</biospecimen><biospecimen>Feces</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C01921</kegg_id>
  <chebi_id>17687</chebi_id>
  <pubchem_compound_id>10140</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000139</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00139</accession></secondary_accessions>
  <name>D-Glyceric acid</name>
  <synonyms><synonym>Glycerate</synonym></synonyms>
  <chemical_formula>C3H6O4</chemical_formula>
  <monisotopic_molecular_weight>106.026609</monisotopic_molecular_weight>
  <smiles>O=C(O)[C@H](O)CO</smiles>
  <inchi>InChI=1S/C3H6O4/c4-1-2(5)3(6)7/h2,4-5H,1H2,(H,6,7)/t2-/m1/s1</inchi>
  <inchikey>RBNPOMFGQQGHHO-UWTATZPHSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic oxygen compounds</super_class>
    <class>Carbohydrates and carbohydrate conjugates</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00258</kegg_id>
  <chebi_id>32398</chebi_id>
  <pubchem_compound_id>439194</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000145</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Estrone</name>
  <synonyms></synonyms>
  <chemical_formula>C18H22O2</chemical_formula>
  <monisotopic_molecular_weight>270.161980</monisotopic_molecular_weight>
  <smiles>C[C@]12CC[C@@H]3c4ccc(O)cc4CC[C@H]3[C@@H]1CCC2=O</smiles>
  <inchi>InChI=1S/C18H22O2/c1-18-9-8-14-13-5-3-12(19)10-11(13)2-4-15(14)16(18)6-7-17(18)20/h3,5,10,14-16,19H,2,4,6-9H2,1H3/t14-,15-,16+,18+/m1/s1</inchi>
  <inchikey>DNXHEGUUPJUMQT-CBZIJGRNSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Steroids and steroid derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00468</kegg_id>
  <chebi_id>17263</chebi_id>
  <pubchem_compound_id>5870</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000148</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00148</accession></secondary_accessions>
  <name>L-Glutamic acid</name>
  <synonyms><synonym>L-Glutamate</synonym><synonym>Glu</synonym></synonyms>
  <chemical_formula>C5H9NO4</chemical_formula>
  <monisotopic_molecular_weight>147.053158</monisotopic_molecular_weight>
  <smiles>N[C@@H](CCC(=O)O)C(=O)O</smiles>
  <inchi>InChI=1S/C5H9NO4/c6-3(5(9)10)1-2-4(7)8/h3H,1-2,6H2,(H,7,8)(H,9,10)/t3-/m0/s1</inchi>
  <inchikey>WHUUTDBJXJRKMK-VKHMYHEASA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>L-Glutamic acid is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>150 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C00025</kegg_id>
  <chebi_id>16015</chebi_id>
  <pubchem_compound_id>33032</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000149</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Ethanolamine</name>
  <synonyms><synonym>2-Aminoethanol</synonym></synonyms>
  <chemical_formula>C2H7NO</chemical_formula>
  <monisotopic_molecular_weight>61.052764</monisotopic_molecular_weight>
  <smiles>NCCO</smiles>
  <inchi>InChI=1S/C2H7NO/c3-1-2-4/h4H,1-3H2</inchi>
  <inchikey>HZAXFHJVJLSVMW-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic nitrogen compounds</super_class>
    <class>Organonitrogen compounds</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Saliva</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00189</kegg_id>
  <chebi_id>16000</chebi_id>
  <pubchem_compound_id>700</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000151</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Estradiol</name>
  <synonyms><synonym>17beta-Estradiol</synonym></synonyms>
  <chemical_formula>C18H24O2</chemical_formula>
  <monisotopic_molecular_weight>272.177630</monisotopic_molecular_weight>
  <smiles>C[C@]12CC[C@@H]3c4ccc(O)cc4CC[C@H]3[C@@H]1CC[C@@H]2O</smiles>
  <inchi>InChI=1S/C18H24O2/c1-18-9-8-14-13-5-3-12(19)10-11(13)2-4-15(14)16(18)6-7-17(18)20/h3,5,10,14-17,19-20H,2,4,6-9H2,1H3/t14-,15-,16+,17+,18+/m1/s1</inchi>
  <inchikey>VOXZDWNPVJITMN-ZBRFXRBCSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Steroids and steroid derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00951</kegg_id>
  <chebi_id>16469</chebi_id>
  <pubchem_compound_id>5757</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000156</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>L-Malic acid</name>
  <synonyms><synonym>Malate</synonym></synonyms>
  <chemical_formula>C4H6O5</chemical_formula>
  <monisotopic_molecular_weight>134.021523</monisotopic_molecular_weight>
  <smiles>O=C(O)C[C@H](O)C(=O)O</smiles>
  <inchi>InChI=1S/C4H6O5/c5-2(4(8)9)1-3(6)7/h2,5H,1H2,(H,6,7)(H,8,9)/t2-/m0/s1</inchi>
  <inchikey>BJEPYKJPYRNKOW-REOHCLBHSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00149</kegg_id>
  <chebi_id>30797</chebi_id>
  <pubchem_compound_id>222656</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000157</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00157</accession></secondary_accessions>
  <name>Hypoxanthine</name>
  <synonyms></synonyms>
  <chemical_formula>C5H4N4O</chemical_formula>
  <monisotopic_molecular_weight>136.038511</monisotopic_molecular_weight>
  <smiles>O=c1[nH]cnc2[nH]cnc12</smiles>
  <inchi>InChI=1S/C5H4N4O/c10-5-3-4(7-1-6-3)8-2-9-5/h1-2H,(H2,6,7,8,9,10)</inchi>
  <inchikey>FDGQSTZJBFJUBT-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organoheterocyclic compounds</super_class>
    <class>Purines and purine derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Saliva</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00262</kegg_id>
  <chebi_id>17368</chebi_id>
  <pubchem_compound_id>790</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000158</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB0000647</accession><accession>HMDB00158</accession><accession>HMDB00647</accession></secondary_accessions>
  <name>L-Tyrosine</name>
  <synonyms><synonym>Tyrosine</synonym><synonym>Tyr</synonym></synonyms>
  <chemical_formula>C9H11NO3</chemical_formula>
  <monisotopic_molecular_weight>181.073893</monisotopic_molecular_weight>
  <smiles>N[C@@H](Cc1ccc(O)cc1)C(=O)O</smiles>
  <inchi>InChI=1S/C9H11NO3/c10-8(9(12)13)5-6-1-3-7(11)4-2-6/h1-4,8,11H,5,10H2,(H,12,13)/t8-/m0/s1</inchi>
  <inchikey>OUYCCCASQSFEME-QMMMGPOBSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>L-Tyrosine is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>100 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C00082</kegg_id>
  <chebi_id>17895</chebi_id>
  <pubchem_compound_id>6057</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000159</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00159</accession></secondary_accessions>
  <name>L-Phenylalanine</name>
  <synonyms><synonym>Phenylalanine</synonym><synonym>Phe</synonym></synonyms>
  <chemical_formula>C9H11NO2</chemical_formula>
  <monisotopic_molecular_weight>165.078979</monisotopic_molecular_weight>
  <smiles>N[C@@H](Cc1ccccc1)C(=O)O</smiles>
  <inchi>InChI=1S/C9H11NO2/c10-8(9(11)12)6-7-4-2-1-3-5-7/h1-5,8H,6,10H2,(H,11,12)/t8-/m0/s1</inchi>
  <inchikey>COLNVLDHVKWLRT-QMMMGPOBSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>L-Phenylalanine is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>150 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C00079</kegg_id>
  <chebi_id>17295</chebi_id>
  <pubchem_compound_id>6140</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000161</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00161</accession></secondary_accessions>
  <name>L-Alanine</name>
  <synonyms><synonym>Alanine</synonym><synonym>Ala</synonym></synonyms>
  <chemical_formula>C3H7NO2</chemical_formula>
  <monisotopic_molecular_weight>89.047678</monisotopic_molecular_weight>
  <smiles>C[C@H](N)C(=O)O</smiles>
  <inchi>InChI=1S/C3H7NO2/c1-2(4)3(5)6/h2H,4H2,1H3,(H,5,6)/t2-/m0/s1</inchi>
  <inchikey>QNAYBMKLOCPYGJ-REOHCLBHSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>L-Alanine is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>90 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C00041</kegg_id>
  <chebi_id>16977</chebi_id>
  <pubchem_compound_id>5950</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000162</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00162</accession></secondary_accessions>
  <name>L-Proline</name>
  <synonyms><synonym>Proline</synonym><synonym>Pro</synonym></synonyms>
  <chemical_formula>C5H9NO2</chemical_formula>
  <monisotopic_molecular_weight>115.063329</monisotopic_molecular_weight>
  <smiles>O=C(O)[C@@H]1CCCN1</smiles>
  <inchi>InChI=1S/C5H9NO2/c7-5(8)4-2-1-3-6-4/h4,6H,1-3H2,(H,7,8)/t4-/m0/s1</inchi>
  <inchikey>ONIBWKKTOPOVIA-BYPYZUCNSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>L-Proline is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>90 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C00148</kegg_id>
  <chebi_id>17203</chebi_id>
  <pubchem_compound_id>145742</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000167</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00167</accession></secondary_accessions>
  <name>L-Threonine</name>
  <synonyms><synonym>Threonine</synonym><synonym>Thr</synonym></synonyms>
  <chemical_formula>C4H9NO3</chemical_formula>
  <monisotopic_molecular_weight>119.058243</monisotopic_molecular_weight>
  <smiles>C[C@@H](O)[C@H](N)C(=O)O</smiles>
  <inchi>InChI=1S/C4H9NO3/c1-2(6)3(5)4(7)8/h2-3,6H,5H2,1H3,(H,7,8)/t2-,3+/m1/s1</inchi>
  <inchikey>AYFVYJQAPQTCCC-GBXIJSLDSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>L-Threonine is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>110 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C00188</kegg_id>
  <chebi_id>16857</chebi_id>
  <pubchem_compound_id>6288</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000168</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00168</accession></secondary_accessions>
  <name>L-Asparagine</name>
  <synonyms><synonym>Asparagine</synonym><synonym>Asn</synonym></synonyms>
  <chemical_formula>C4H8N2O3</chemical_formula>
  <monisotopic_molecular_weight>132.053492</monisotopic_molecular_weight>
  <smiles>NC(=O)C[C@H](N)C(=O)O</smiles>
  <inchi>InChI=1S/C4H8N2O3/c5-2(4(8)9)1-3(6)7/h2H,1,5H2,(H2,6,7)(H,8,9)/t2-/m0/s1</inchi>
  <inchikey>DCXYFEDJOCDNAF-REOHCLBHSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>L-Asparagine is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>120 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C00152</kegg_id>
  <chebi_id>17196</chebi_id>
  <pubchem_compound_id>6267</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000172</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00172</accession></secondary_accessions>
  <name>L-Isoleucine</name>
  <synonyms><synonym>Isoleucine</synonym><synonym>Ile</synonym></synonyms>
  <chemical_formula>C6H13NO2</chemical_formula>
  <monisotopic_molecular_weight>131.094629</monisotopic_molecular_weight>
  <smiles>CC[C@H](C)[C@H](N)C(=O)O</smiles>
  <inchi>InChI=1S/C6H13NO2/c1-3-4(2)5(7)6(8)9/h4-5H,3,7H2,1-2H3,(H,8,9)/t4-,5-/m0/s1</inchi>
  <inchikey>AGPKZVBTJJNPAG-WHFBIAKZSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>L-Isoleucine is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>120 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C00407</kegg_id>
  <chebi_id>17191</chebi_id>
  <pubchem_compound_id>6306</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000175</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Inosine monophosphate</name>
  <synonyms><synonym>IMP</synonym></synonyms>
  <chemical_formula>C10H13N4O8P</chemical_formula>
  <monisotopic_molecular_weight>348.047100</monisotopic_molecular_weight>
  <smiles>O=c1[nH]cnc2c1ncn2[C@@H]1O[C@H](COP(=O)(O)O)[C@@H](O)[C@H]1O</smiles>
  <inchi>InChI=1S/C10H13N4O8P/c15-6-4(1-21-23(18,19)20)22-10(7(6)16)14-3-13-5-8(14)11-2-12-9(5)17/h2-4,6-7,10,15-16H,1H2,(H,11,12,17)(H2,18,19,20)/t4-,6-,7-,10-/m1/s1</inchi>
  <inchikey>GRSZFWQUAKGDAV-KQYNXXCUSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Nucleosides, nucleotides, and analogues</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00130</kegg_id>
  <chebi_id>17202</chebi_id>
  <pubchem_compound_id>8582</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000177</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00177</accession></secondary_accessions>
  <name>L-Histidine</name>
  <synonyms><synonym>Histidine</synonym><synonym>His</synonym></synonyms>
  <chemical_formula>C6H9N3O2</chemical_formula>
  <monisotopic_molecular_weight>155.069477</monisotopic_molecular_weight>
  <smiles>N[C@@H](Cc1c[nH]cn1)C(=O)O</smiles>
  <inchi>InChI=1S/C6H9N3O2/c7-5(6(10)11)1-4-2-8-3-9-4/h2-3,5H,1,7H2,(H,8,9)(H,10,11)/t5-/m0/s1</inchi>
  <inchikey>HNDVDQJCIGZPNO-YFKPBYRVSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>L-Histidine is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>110 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C00135</kegg_id>
  <chebi_id>15971</chebi_id>
  <pubchem_compound_id>6274</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000181</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00181</accession></secondary_accessions>
  <name>L-Dopa</name>
  <synonyms><synonym>Levodopa</synonym></synonyms>
  <chemical_formula>C9H11NO4</chemical_formula>
  <monisotopic_molecular_weight>197.068808</monisotopic_molecular_weight>
  <smiles>N[C@@H](Cc1ccc(O)c(O)c1)C(=O)O</smiles>
  <inchi>InChI=1S/C9H11NO4/c10-6(9(13)14)3-5-1-2-7(11)8(12)4-5/h1-2,4,6,11-12H,3,10H2,(H,13,14)/t6-/m0/s1</inchi>
  <inchikey>WTDRDQBEARUVNC-LURJTMIESA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>L-Dopa is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>60 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C00355</kegg_id>
  <chebi_id>15765</chebi_id>
  <pubchem_compound_id>6047</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000182</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00182</accession></secondary_accessions>
  <name>L-Lysine</name>
  <synonyms><synonym>Lysine</synonym><synonym>Lys</synonym></synonyms>
  <chemical_formula>C6H14N2O2</chemical_formula>
  <monisotopic_molecular_weight>146.105528</monisotopic_molecular_weight>
  <smiles>NCCCC[C@H](N)C(=O)O</smiles>
  <inchi>InChI=1S/C6H14N2O2/c7-4-2-1-3-5(8)6(9)10/h5H,1-4,7-8H2,(H,9,10)/t5-/m0/s1</inchi>
  <inchikey>KDXKERNSBIXSRK-YFKPBYRVSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>L-Lysine is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>80 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C00047</kegg_id>
  <chebi_id>18019</chebi_id>
  <pubchem_compound_id>5962</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000187</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00187</accession></secondary_accessions>
  <name>L-Serine</name>
  <synonyms><synonym>Serine</synonym><synonym>Ser</synonym></synonyms>
  <chemical_formula>C3H7NO3</chemical_formula>
  <monisotopic_molecular_weight>105.042593</monisotopic_molecular_weight>
  <smiles>N[C@@H](CO)C(=O)O</smiles>
  <inchi>InChI=1S/C3H7NO3/c4-2(1-5)3(6)7/h2,5H,1,4H2,(H,6,7)/t2-/m0/s1</inchi>
  <inchikey>MTCFGRXMJLQNBG-REOHCLBHSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>L-Serine is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>80 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C00065</kegg_id>
  <chebi_id>17115</chebi_id>
  <pubchem_compound_id>5951</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000190</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>L-Lactic acid</name>
  <synonyms><synonym>Lactate</synonym></synonyms>
  <chemical_formula>C3H6O3</chemical_formula>
  <monisotopic_molecular_weight>90.031694</monisotopic_molecular_weight>
  <smiles>C[C@H](O)C(=O)O</smiles>
  <inchi>InChI=1S/C3H6O3/c1-2(4)3(5)6/h2,4H,1H3,(H,5,6)/t2-/m0/s1</inchi>
  <inchikey>JVTAAEKCZFNVCJ-REOHCLBHSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00186</kegg_id>
  <chebi_id>422</chebi_id>
  <pubchem_compound_id>107689</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000191</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00191</accession></secondary_accessions>
  <name>L-Aspartic acid</name>
  <synonyms><synonym>L-Aspartate</synonym><synonym>Asp</synonym></synonyms>
  <chemical_formula>C4H7NO4</chemical_formula>
  <monisotopic_molecular_weight>133.037508</monisotopic_molecular_weight>
  <smiles>N[C@@H](CC(=O)O)C(=O)O</smiles>
  <inchi>InChI=1S/C4H7NO4/c5-2(4(8)9)1-3(6)7/h2H,1,5H2,(H,6,7)(H,8,9)/t2-/m0/s1</inchi>
  <inchikey>CKLJMWTZIZZHCS-REOHCLBHSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>L-Aspartic acid is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>150 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C00049</kegg_id>
  <chebi_id>17053</chebi_id>
  <pubchem_compound_id>5960</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000192</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00192</accession></secondary_accessions>
  <name>L-Cystine</name>
  <synonyms><synonym>Cystine</synonym></synonyms>
  <chemical_formula>C6H12N2O4S2</chemical_formula>
  <monisotopic_molecular_weight>240.023849</monisotopic_molecular_weight>
  <smiles>N[C@@H](CSSC[C@H](N)C(=O)O)C(=O)O</smiles>
  <inchi>InChI=1S/C6H12N2O4S2/c7-3(5(9)10)1-13-14-2-4(8)6(11)12/h3-4H,1-2,7-8H2,(H,9,10)(H,11,12)/t3-,4-/m0/s1</inchi>
  <inchikey>LEVWYRKDKASIDU-IMJSIDKUSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>L-Cystine is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>90 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C00491</kegg_id>
  <chebi_id>16283</chebi_id>
  <pubchem_compound_id>67678</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000193</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Isocitric acid</name>
  <synonyms><synonym>Isocitrate</synonym></synonyms>
  <chemical_formula>C6H8O7</chemical_formula>
  <monisotopic_molecular_weight>192.027003</monisotopic_molecular_weight>
  <smiles>O=C(O)CC(C(=O)O)C(O)C(=O)O</smiles>
  <inchi>InChI=1S/C6H8O7/c7-3(8)1-2(5(10)11)4(9)6(12)13/h2,4,9H,1H2,(H,7,8)(H,10,11)(H,12,13)</inchi>
  <inchikey>ODBLHEXUDAPZAU-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00311</kegg_id>
  <chebi_id>30887</chebi_id>
  <pubchem_compound_id>1198</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000194</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Anserine</name>
  <synonyms></synonyms>
  <chemical_formula>C10H16N4O3</chemical_formula>
  <monisotopic_molecular_weight>240.122240</monisotopic_molecular_weight>
  <smiles>Cn1cncc1C[C@H](NC(=O)CCN)C(=O)O</smiles>
  <inchi>InChI=1S/C10H16N4O3/c1-14-6-12-5-7(14)4-8(10(16)17)13-9(15)2-3-11/h5-6,8H,2-4,11H2,1H3,(H,13,15)(H,16,17)/t8-/m0/s1</inchi>
  <inchikey>MYYIAHXIVFADCU-QMMMGPOBSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Peptides</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Feces</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C01262</kegg_id>
  <chebi_id>18323</chebi_id>
  <pubchem_compound_id>112072</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000195</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Inosine</name>
  <synonyms></synonyms>
  <chemical_formula>C10H12N4O5</chemical_formula>
  <monisotopic_molecular_weight>268.080769</monisotopic_molecular_weight>
  <smiles>O=c1[nH]cnc2c1ncn2[C@@H]1O[C@H](CO)[C@@H](O)[C@H]1O</smiles>
  <inchi>InChI=1S/C10H12N4O5/c15-1-4-6(16)7(17)10(19-4)14-3-13-5-8(14)11-2-12-9(5)18/h2-4,6-7,10,15-17H,1H2,(H,11,12,18)/t4-,6-,7-,10-/m1/s1</inchi>
  <inchikey>UGQMRVRMYYASKQ-KQYNXXCUSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Nucleosides, nucleotides, and analogues</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00294</kegg_id>
  <chebi_id>17596</chebi_id>
  <pubchem_compound_id>6021</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000197</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Indole-3-acetic acid</name>
  <synonyms><synonym>Indoleacetate</synonym></synonyms>
  <chemical_formula>C10H9NO2</chemical_formula>
  <monisotopic_molecular_weight>175.063329</monisotopic_molecular_weight>
  <smiles>O=C(O)Cc1c[nH]c2ccccc12</smiles>
  <inchi>InChI=1S/C10H9NO2/c12-10(13)5-7-6-11-9-4-2-1-3-8(7)9/h1-4,6,11H,5H2,(H,12,13)</inchi>
  <inchikey>SEOVTRFCIGRIMH-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organoheterocyclic compounds</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00954</kegg_id>
  <chebi_id>16411</chebi_id>
  <pubchem_compound_id>802</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000201</accession>
  <status>detected</status>
  <secondary_accessions><accession>HMDB00201</accession></secondary_accessions>
  <name>Acetylcarnitine</name>
  <synonyms><synonym>Acetyl-L-carnitine</synonym></synonyms>
  <chemical_formula>C9H17NO4</chemical_formula>
  <monisotopic_molecular_weight>203.115758</monisotopic_molecular_weight>
  <smiles>CC(=O)O[C@H](CC(=O)[O-])C[N+](C)(C)C</smiles>
  <inchi>InChI=1S/C9H17NO4/c1-7(11)14-8(5-9(12)13)6-10(2,3)4/h8H,5-6H2,1-4H3/t8-/m1/s1</inchi>
  <inchikey>RDHQFKQIGNGIED-MRVPVSSYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Fatty Acyls</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>57589</chebi_id>
  <pubchem_compound_id>7045767</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000202</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Methylmalonic acid</name>
  <synonyms></synonyms>
  <chemical_formula>C4H6O4</chemical_formula>
  <monisotopic_molecular_weight>118.026609</monisotopic_molecular_weight>
  <smiles>CC(C(=O)O)C(=O)O</smiles>
  <inchi>InChI=1S/C4H6O4/c1-2(3(5)6)4(7)8/h2H,1H3,(H,5,6)(H,7,8)</inchi>
  <inchikey>ZIYVHBGGAOATLY-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C02170</kegg_id>
  <chebi_id>30860</chebi_id>
  <pubchem_compound_id>487</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000205</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Phenylpyruvic acid</name>
  <synonyms></synonyms>
  <chemical_formula>C9H8O3</chemical_formula>
  <monisotopic_molecular_weight>164.047344</monisotopic_molecular_weight>
  <smiles>O=C(O)C(=O)Cc1ccccc1</smiles>
  <inchi>InChI=1S/C9H8O3/c10-8(9(11)12)6-7-4-2-1-3-5-7/h1-5H,6H2,(H,11,12)</inchi>
  <inchikey>BTNMPGBKDVTSJY-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Benzenoids</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00166</kegg_id>
  <chebi_id>30851</chebi_id>
  <pubchem_compound_id>997</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000207</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Oleic acid</name>
  <synonyms></synonyms>
  <chemical_formula>C18H34O2</chemical_formula>
  <monisotopic_molecular_weight>282.255880</monisotopic_molecular_weight>
  <smiles>CCCCCCCC/C=C\CCCCCCCC(=O)O</smiles>
  <inchi>InChI=1S/C18H34O2/c1-2-3-4-5-6-7-8-9-10-11-12-13-14-15-16-17-18(19)20/h9-10H,2-8,11-17H2,1H3,(H,19,20)/b10-9-</inchi>
  <inchikey>ZQPPMHVWECSIRJ-KTKRTIGZSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Fatty Acyls</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00712</kegg_id>
  <chebi_id>16196</chebi_id>
  <pubchem_compound_id>445639</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000208</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>2-Oxoglutaric acid</name>
  <synonyms><synonym>alpha-Ketoglutarate</synonym></synonyms>
  <chemical_formula>C5H6O5</chemical_formula>
  <monisotopic_molecular_weight>146.021523</monisotopic_molecular_weight>
  <smiles>O=C(O)CCC(=O)C(=O)O</smiles>
  <inchi>InChI=1S/C5H6O5/c6-3(5(9)10)1-2-4(7)8/h1-2H2,(H,7,8)(H,9,10)</inchi>
  <inchikey>KPGXRSRHYNQIFN-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00026</kegg_id>
  <chebi_id>30915</chebi_id>
  <pubchem_compound_id>51</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000209</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Phenylacetic acid</name>
  <synonyms></synonyms>
  <chemical_formula>C8H8O2</chemical_formula>
  <monisotopic_molecular_weight>136.052429</monisotopic_molecular_weight>
  <smiles>O=C(O)Cc1ccccc1</smiles>
  <inchi>InChI=1S/C8H8O2/c9-8(10)6-7-4-2-1-3-5-7/h1-5H,6H2,(H,9,10)</inchi>
  <inchikey>WLJVXDMOQOGPHL-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Benzenoids</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C07086</kegg_id>
  <chebi_id>30745</chebi_id>
  <pubchem_compound_id>999</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000210</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Pantothenic acid</name>
  <synonyms><synonym>Vitamin B5</synonym></synonyms>
  <chemical_formula>C9H17NO5</chemical_formula>
  <monisotopic_molecular_weight>219.110673</monisotopic_molecular_weight>
  <smiles>CC(C)(CO)[C@@H](O)C(=O)NCCC(=O)O</smiles>
  <inchi>InChI=1S/C9H17NO5/c1-9(2,5-11)7(14)8(15)10-4-3-6(12)13/h7,11,14H,3-5H2,1-2H3,(H,10,15)(H,12,13)/t7-/m0/s1</inchi>
  <inchikey>GHOKWGTUZJEAQD-ZETCQYMHSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00864</kegg_id>
  <chebi_id>46905</chebi_id>
  <pubchem_compound_id>6613</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000211</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00211</accession></secondary_accessions>
  <name>myo-Inositol</name>
  <synonyms><synonym>Inositol</synonym></synonyms>
  <chemical_formula>C6H12O6</chemical_formula>
  <monisotopic_molecular_weight>180.063388</monisotopic_molecular_weight>
  <smiles>O[C@H]1[C@H](O)[C@@H](O)[C@H](O)[C@@H](O)[C@H]1O</smiles>
  <inchi>InChI=1S/C6H12O6/c7-1-2(8)4(10)6(12)5(11)3(1)9/h1-12H/t1-,2-,3-,4+,5-,6-</inchi>
  <inchikey>CDAISMWEOUEBRE-GPIVLXJGSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic oxygen compounds</super_class>
    <class>Carbohydrates and carbohydrate conjugates</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00137</kegg_id>
  <chebi_id>17268</chebi_id>
  <pubchem_compound_id/>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000214</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00214</accession></secondary_accessions>
  <name>L-Ornithine</name>
  <synonyms><synonym>Ornithine</synonym></synonyms>
  <chemical_formula>C5H12N2O2</chemical_formula>
  <monisotopic_molecular_weight>132.089878</monisotopic_molecular_weight>
  <smiles>NCCC[C@H](N)C(=O)O</smiles>
  <inchi>InChI=1S/C5H12N2O2/c6-3-1-2-4(7)5(8)9/h4H,1-3,6-7H2,(H,8,9)/t4-/m0/s1</inchi>
  <inchikey>AHLPHDHHMVZTML-BYPYZUCNSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>L-Ornithine is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>110 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C00077</kegg_id>
  <chebi_id>15729</chebi_id>
  <pubchem_compound_id>6262</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000215</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00215</accession></secondary_accessions>
  <name>N-Acetyl-D-glucosamine</name>
  <synonyms><synonym>GlcNAc</synonym></synonyms>
  <chemical_formula>C8H15NO6</chemical_formula>
  <monisotopic_molecular_weight>221.089937</monisotopic_molecular_weight>
  <smiles>CC(=O)N[C@H]1C(O)O[C@H](CO)[C@@H](O)[C@@H]1O</smiles>
  <inchi>InChI=1S/C8H15NO6/c1-3(11)9-5-7(13)6(12)4(2-10)15-8(5)14/h4-8,10,12-14H,2H2,1H3,(H,9,11)/t4-,5-,6-,7-,8?/m1/s1</inchi>
  <inchikey>OVRNDRQMDRJTHS-RTRLPJTCSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic oxygen compounds</super_class>
    <class>Carbohydrates and carbohydrate conjugates</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00140</kegg_id>
  <chebi_id>506227</chebi_id>
  <pubchem_compound_id>439174</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000216</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Noradrenaline</name>
  <synonyms><synonym>Norepinephrine</synonym></synonyms>
  <chemical_formula>C8H11NO3</chemical_formula>
  <monisotopic_molecular_weight>169.073893</monisotopic_molecular_weight>
  <smiles>NC[C@H](O)c1ccc(O)c(O)c1</smiles>
  <inchi>InChI=1S/C8H11NO3/c9-4-8(12)5-1-2-6(10)7(11)3-5/h1-3,8,10-12H,4,9H2/t8-/m0/s1</inchi>
  <inchikey>SFLSHLFXELFNJZ-QMMMGPOBSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Benzenoids</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00547</kegg_id>
  <chebi_id>18357</chebi_id>
  <pubchem_compound_id>439260</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000220</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Palmitic acid</name>
  <synonyms><synonym>Hexadecanoic acid</synonym><synonym>Palmitate</synonym></synonyms>
  <chemical_formula>C16H32O2</chemical_formula>
  <monisotopic_molecular_weight>256.240230</monisotopic_molecular_weight>
  <smiles>CCCCCCCCCCCCCCCC(=O)O</smiles>
  <inchi>InChI=1S/C16H32O2/c1-2-3-4-5-6-7-8-9-10-11-12-13-14-15-16(17)18/h2-15H2,1H3,(H,17,18)</inchi>
  <inchikey>IPCSVZSSVZVIGE-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Fatty Acyls</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00249</kegg_id>
  <chebi_id>15756</chebi_id>
  <pubchem_compound_id>985</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000222</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB0000846</accession><accession>HMDB00222</accession><accession>HMDB00846</accession></secondary_accessions>
  <name>Palmitoylcarnitine</name>
  <synonyms><synonym>Palmitoyl-L-carnitine</synonym><synonym>L-Palmitoylcarnitine</synonym></synonyms>
  <chemical_formula>C23H45NO4</chemical_formula>
  <monisotopic_molecular_weight>399.334859</monisotopic_molecular_weight>
  <smiles>CCCCCCCCCCCCCCCC(=O)O[C@H](CC(=O)[O-])C[N+](C)(C)C</smiles>
  <inchi>InChI=1S/C23H45NO4/c1-5-6-7-8-9-10-11-12-13-14-15-16-17-18-23(27)28-21(19-22(25)26)20-24(2,3)4/h21H,5-20H2,1-4H3/t21-/m1/s1</inchi>
  <inchikey>XOMRRQXKHMYMOC-OAQYLSRUSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Fatty Acyls</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C02990</kegg_id>
  <chebi_id>17490</chebi_id>
  <pubchem_compound_id>11953816</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000223</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Oxaloacetic acid</name>
  <synonyms><synonym>Oxaloacetate</synonym></synonyms>
  <chemical_formula>C4H4O5</chemical_formula>
  <monisotopic_molecular_weight>132.005873</monisotopic_molecular_weight>
  <smiles>O=C(O)CC(=O)C(=O)O</smiles>
  <inchi>InChI=1S/C4H4O5/c5-2(4(8)9)1-3(6)7/h1H2,(H,6,7)(H,8,9)</inchi>
  <inchikey>KHPXUQMNIQBQEV-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00036</kegg_id>
  <chebi_id>30744</chebi_id>
  <pubchem_compound_id>970</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000224</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Phosphoethanolamine</name>
  <synonyms></synonyms>
  <chemical_formula>C2H8NO4P</chemical_formula>
  <monisotopic_molecular_weight>141.019094</monisotopic_molecular_weight>
  <smiles>NCCOP(=O)(O)O</smiles>
  <inchi>InChI=1S/C2H8NO4P/c3-1-2-7-8(4,5)6/h1-3H2,(H2,4,5,6)</inchi>
  <inchikey>SUHOOTKUPISOBE-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic nitrogen compounds</super_class>
    <class>Organonitrogen compounds</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Saliva</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00346</kegg_id>
  <chebi_id>17553</chebi_id>
  <pubchem_compound_id>1015</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000226</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Orotic acid</name>
  <synonyms><synonym>Orotate</synonym></synonyms>
  <chemical_formula>C5H4N2O4</chemical_formula>
  <monisotopic_molecular_weight>156.017107</monisotopic_molecular_weight>
  <smiles>O=C(O)c1cc(=O)[nH]c(=O)[nH]1</smiles>
  <inchi>InChI=1S/C5H4N2O4/c8-3-1-2(4(9)10)6-5(11)7-3/h1H,(H,9,10)(H2,6,7,8,11)</inchi>
  <inchikey>PXQPEWDEAKTCGB-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organoheterocyclic compounds</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00295</kegg_id>
  <chebi_id>16742</chebi_id>
  <pubchem_compound_id>967</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000232</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Quinolinic acid</name>
  <synonyms></synonyms>
  <chemical_formula>C7H5NO4</chemical_formula>
  <monisotopic_molecular_weight>167.021858</monisotopic_molecular_weight>
  <smiles>O=C(O)c1cccnc1C(=O)O</smiles>
  <inchi>InChI=1S/C7H5NO4/c9-6(10)4-2-1-3-8-5(4)7(11)12/h1-3H,(H,9,10)(H,11,12)</inchi>
  <inchikey>GJAWHXHKYYXBSV-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organoheterocyclic compounds</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C03722</kegg_id>
  <chebi_id>16675</chebi_id>
  <pubchem_compound_id>1066</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000234</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Testosterone</name>
  <synonyms></synonyms>
  <chemical_formula>C19H28O2</chemical_formula>
  <monisotopic_molecular_weight>288.208930</monisotopic_molecular_weight>
  <smiles>C[C@]12CC[C@H]3[C@@H](CCC4=CC(=O)CC[C@@]43C)[C@@H]1CC[C@@H]2O</smiles>
  <inchi>InChI=1S/C19H28O2/c1-18-9-7-13(20)11-12(18)3-4-14-15-5-6-17(21)19(15,2)10-8-16(14)18/h11,14-17,21H,3-10H2,1-2H3/t14-,15-,16-,17-,18-,19-/m0/s1</inchi>
  <inchikey>MUMGGOZAMZWBJJ-DYKIIFRCSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Steroids and steroid derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00535</kegg_id>
  <chebi_id>17347</chebi_id>
  <pubchem_compound_id>6013</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000235</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Thiamine</name>
  <synonyms><synonym>Vitamin B1</synonym></synonyms>
  <chemical_formula>C12H17N4OS</chemical_formula>
  <monisotopic_molecular_weight>265.112307</monisotopic_molecular_weight>
  <smiles>Cc1ncc(C[n+]2csc(CCO)c2C)c(N)n1</smiles>
  <inchi>InChI=1S/C12H17N4OS/c1-8-11(3-4-17)18-7-16(8)6-10-5-14-9(2)15-12(10)13/h5,7,17H,3-4,6H2,1-2H3,(H2,13,14,15)/q+1</inchi>
  <inchikey>JZRWCGZRTZMZEH-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organoheterocyclic compounds</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00378</kegg_id>
  <chebi_id>18385</chebi_id>
  <pubchem_compound_id>1130</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000239</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Pyridoxine</name>
  <synonyms><synonym>Vitamin B6</synonym></synonyms>
  <chemical_formula>C8H11NO3</chemical_formula>
  <monisotopic_molecular_weight>169.073893</monisotopic_molecular_weight>
  <smiles>Cc1ncc(CO)c(CO)c1O</smiles>
  <inchi>InChI=1S/C8H11NO3/c1-5-8(12)7(4-11)6(3-10)2-9-5/h2,10-12H,3-4H2,1H3</inchi>
  <inchikey>LXNHXLLTXMVWPM-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organoheterocyclic compounds</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00314</kegg_id>
  <chebi_id>16709</chebi_id>
  <pubchem_compound_id>1054</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000243</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Pyruvic acid</name>
  <synonyms><synonym>Pyruvate</synonym></synonyms>
  <chemical_formula>C3H4O3</chemical_formula>
  <monisotopic_molecular_weight>88.016044</monisotopic_molecular_weight>
  <smiles>CC(=O)C(=O)O</smiles>
  <inchi>InChI=1S/C3H4O3/c1-2(4)3(5)6/h1H3,(H,5,6)</inchi>
  <inchikey>LCTONWCANYUPML-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00022</kegg_id>
  <chebi_id>32816</chebi_id>
  <pubchem_compound_id>1060</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000244</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Riboflavin</name>
  <synonyms><synonym>Vitamin B2</synonym></synonyms>
  <chemical_formula>C17H20N4O6</chemical_formula>
  <monisotopic_molecular_weight>376.138284</monisotopic_molecular_weight>
  <smiles>Cc1cc2nc3c(=O)[nH]c(=O)nc-3n(C[C@H](O)[C@H](O)[C@H](O)CO)c2cc1C</smiles>
  <inchi>InChI=1S/C17H20N4O6/c1-7-3-9-10(4-8(7)2)21(5-11(23)14(25)12(24)6-22)15-13(18-9)16(26)20-17(27)19-15/h3-4,11-12,14,22-25H,5-6H2,1-2H3,(H,20,26,27)/t11-,12+,14-/m0/s1</inchi>
  <inchikey>AUNGANRZJHBGPY-SCRDCRAPSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organoheterocyclic compounds</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00255</kegg_id>
  <chebi_id>17015</chebi_id>
  <pubchem_compound_id>493570</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000247</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00247</accession></secondary_accessions>
  <name>Sorbitol</name>
  <synonyms><synonym>D-Glucitol</synonym></synonyms>
  <chemical_formula>C6H14O6</chemical_formula>
  <monisotopic_molecular_weight>182.079038</monisotopic_molecular_weight>
  <smiles>OC[C@@H](O)[C@@H](O)[C@H](O)[C@@H](O)CO</smiles>
  <inchi>InChI=1S/C6H14O6/c7-1-3(9)5(11)6(12)4(10)2-8/h3-12H,1-2H2/t3-,4+,5-,6-/m1/s1</inchi>
  <inchikey>FBPFZTCFMRRESA-JGWLITMVSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic oxygen compounds</super_class>
    <class>Carbohydrates and carbohydrate conjugates</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00794</kegg_id>
  <chebi_id>17924</chebi_id>
  <pubchem_compound_id>5780</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000248</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00248</accession></secondary_accessions>
  <name>L-Thyroxine</name>
  <synonyms><synonym>T4</synonym></synonyms>
  <chemical_formula>C15H11I4NO4</chemical_formula>
  <monisotopic_molecular_weight>776.686700</monisotopic_molecular_weight>
  <smiles>N[C@@H](Cc1cc(I)c(Oc2cc(I)c(O)c(I)c2)c(I)c1)C(=O)O</smiles>
  <inchi>InChI=1S/C15H11I4NO4/c16-8-4-7(5-9(17)13(8)21)24-14-10(18)1-6(2-11(14)19)3-12(20)15(22)23/h1-2,4-5,12,21H,3,20H2,(H,22,23)/t12-/m0/s1</inchi>
  <inchikey>XUIIKFGFIJCVMT-LBPRGKRZSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>L-Thyroxine is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>110 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C01829</kegg_id>
  <chebi_id>18332</chebi_id>
  <pubchem_compound_id/>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000251</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Taurine</name>
  <synonyms><synonym>2-Aminoethanesulfonic acid</synonym></synonyms>
  <chemical_formula>C2H7NO3S</chemical_formula>
  <monisotopic_molecular_weight>125.014664</monisotopic_molecular_weight>
  <smiles>NCCS(=O)(=O)O</smiles>
  <inchi>InChI=1S/C2H7NO3S/c3-1-2-7(4,5)6/h1-3H2,(H,4,5,6)</inchi>
  <inchikey>XOAAWQZATWQOTB-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00245</kegg_id>
  <chebi_id>15891</chebi_id>
  <pubchem_compound_id>1123</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000252</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Sphingosine</name>
  <synonyms><synonym>Sphing-4-enine</synonym></synonyms>
  <chemical_formula>C18H37NO2</chemical_formula>
  <monisotopic_molecular_weight>299.282429</monisotopic_molecular_weight>
  <smiles>CCCCCCCCCCCCC/C=C/[C@@H](O)[C@@H](N)CO</smiles>
  <inchi>InChI=1S/C18H37NO2/c1-2-3-4-5-6-7-8-9-10-11-12-13-14-15-18(21)17(19)16-20/h14-15,17-18,20-21H,2-13,16,19H2,1H3/b15-14+/t17-,18+/m0/s1</inchi>
  <inchikey>WWUZIQQURGPMPG-KRWOKUGFSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Sphingolipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00319</kegg_id>
  <chebi_id>16393</chebi_id>
  <pubchem_compound_id>5280335</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000253</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Pregnenolone</name>
  <synonyms></synonyms>
  <chemical_formula>C21H32O2</chemical_formula>
  <monisotopic_molecular_weight>316.240230</monisotopic_molecular_weight>
  <smiles>CC(=O)[C@H]1CC[C@H]2[C@@H]3CC=C4C[C@@H](O)CC[C@]4(C)[C@H]3CC[C@]12C</smiles>
  <inchi>InChI=1S/C21H32O2/c1-13(22)17-6-7-18-16-5-4-14-12-15(23)8-10-20(14,2)19(16)9-11-21(17,18)3/h4,15-19,23H,5-12H2,1-3H3/t15-,16-,17+,18-,19-,20-,21+/m0/s1</inchi>
  <inchikey>ORNBQBCIOKFOEO-QGVNFLHTSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Steroids and steroid derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C01953</kegg_id>
  <chebi_id>16581</chebi_id>
  <pubchem_compound_id>8955</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000254</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Succinic acid</name>
  <synonyms><synonym>Succinate</synonym></synonyms>
  <chemical_formula>C4H6O4</chemical_formula>
  <monisotopic_molecular_weight>118.026609</monisotopic_molecular_weight>
  <smiles>O=C(O)CCC(=O)O</smiles>
  <inchi>InChI=1S/C4H6O4/c5-3(6)1-2-4(7)8/h1-2H2,(H,5,6)(H,7,8)</inchi>
  <inchikey>KDYFGRWQOYBRFD-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00042</kegg_id>
  <chebi_id>15741</chebi_id>
  <pubchem_compound_id>1738118</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000256</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Squalene</name>
  <synonyms></synonyms>
  <chemical_formula>C30H50</chemical_formula>
  <monisotopic_molecular_weight>410.391252</monisotopic_molecular_weight>
  <smiles>CC(C)=CCC/C(C)=C/CC/C(C)=C/CC/C=C(\C)CC/C=C(\C)CCC=C(C)C</smiles>
  <inchi>InChI=1S/C30H50/c1-25(2)15-11-19-29(7)23-13-21-27(5)17-9-10-18-28(6)22-14-24-30(8)20-12-16-26(3)4/h15-18,23-24H,9-14,19-22H2,1-8H3/b27-17+,28-18+,29-23+,30-24+</inchi>
  <inchikey>YYGNTYWPHWGJRM-AAJYLUCBSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Prenol lipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00751</kegg_id>
  <chebi_id>15440</chebi_id>
  <pubchem_compound_id>638072</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000258</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00258</accession></secondary_accessions>
  <name>Sucrose</name>
  <synonyms><synonym>Saccharose</synonym></synonyms>
  <chemical_formula>C12H22O11</chemical_formula>
  <monisotopic_molecular_weight>342.116212</monisotopic_molecular_weight>
  <smiles>OC[C@H]1O[C@@](CO)(O[C@H]2O[C@H](CO)[C@@H](O)[C@H](O)[C@H]2O)[C@@H](O)[C@@H]1O</smiles>
  <inchi>InChI=1S/C12H22O11/c13-1-4-6(16)8(18)9(19)11(21-4)23-12(3-15)10(20)7(17)5(2-14)22-12/h4-11,13-20H,1-3H2/t4-,5-,6-,7-,8+,9-,10+,11-,12+/m1/s1</inchi>
  <inchikey>CZMRCDWAGMRECN-UGDNZRGBSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic oxygen compounds</super_class>
    <class>Carbohydrates and carbohydrate conjugates</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Food</origin></origins></ontology>
  <kegg_id>C00089</kegg_id>
  <chebi_id>17992</chebi_id>
  <pubchem_compound_id>5988</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000259</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Serotonin</name>
  <synonyms><synonym>5-Hydroxytryptamine</synonym></synonyms>
  <chemical_formula>C10H12N2O</chemical_formula>
  <monisotopic_molecular_weight>176.094963</monisotopic_molecular_weight>
  <smiles>NCCc1c[nH]c2ccc(O)cc12</smiles>
  <inchi>InChI=1S/C10H12N2O/c11-4-3-7-6-12-10-2-1-8(13)5-9(7)10/h1-2,5-6,12-13H,3-4,11H2</inchi>
  <inchikey>QZAYGJVTTNCVMB-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organoheterocyclic compounds</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00780</kegg_id>
  <chebi_id>28790</chebi_id>
  <pubchem_compound_id>5202</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000262</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Thymine</name>
  <synonyms></synonyms>
  <chemical_formula>C5H6N2O2</chemical_formula>
  <monisotopic_molecular_weight>126.042927</monisotopic_molecular_weight>
  <smiles>Cc1c[nH]c(=O)[nH]c1=O</smiles>
  <inchi>InChI=1S/C5H6N2O2/c1-3-2-6-5(9)7-4(3)8/h2H,1H3,(H2,6,7,8,9)</inchi>
  <inchikey>RWQNBRDOKXIBIV-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organoheterocyclic compounds</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00178</kegg_id>
  <chebi_id>17821</chebi_id>
  <pubchem_compound_id>1135</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000263</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Phosphoenolpyruvic acid</name>
  <synonyms><synonym>PEP</synonym></synonyms>
  <chemical_formula>C3H5O6P</chemical_formula>
  <monisotopic_molecular_weight>167.982375</monisotopic_molecular_weight>
  <smiles>C=C(OP(=O)(O)O)C(=O)O</smiles>
  <inchi>InChI=1S/C3H5O6P/c1-2(3(4)5)9-10(6,7)8/h1H2,(H,4,5)(H2,6,7,8)</inchi>
  <inchikey>DTBNBXWJWCWCIK-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00074</kegg_id>
  <chebi_id>44897</chebi_id>
  <pubchem_compound_id>1005</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000267</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00267</accession></secondary_accessions>
  <name>Pyroglutamic acid</name>
  <synonyms><synonym>5-Oxoproline</synonym></synonyms>
  <chemical_formula>C5H7NO3</chemical_formula>
  <monisotopic_molecular_weight>129.042593</monisotopic_molecular_weight>
  <smiles>O=C1CC[C@@H](C(=O)O)N1</smiles>
  <inchi>InChI=1S/C5H7NO3/c7-4-2-1-3(6-4)5(8)9/h3H,1-2H2,(H,6,7)(H,8,9)/t3-/m0/s1</inchi>
  <inchikey>ODHCTXKNWHHXJC-VKHMYHEASA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>Pyroglutamic acid is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>170 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C01879</kegg_id>
  <chebi_id>18183</chebi_id>
  <pubchem_compound_id>7405</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000269</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Sphinganine</name>
  <synonyms><synonym>Dihydrosphingosine</synonym></synonyms>
  <chemical_formula>C18H39NO2</chemical_formula>
  <monisotopic_molecular_weight>301.298079</monisotopic_molecular_weight>
  <smiles>CCCCCCCCCCCCCCC[C@@H](O)[C@@H](N)CO</smiles>
  <inchi>InChI=1S/C18H39NO2/c1-2-3-4-5-6-7-8-9-10-11-12-13-14-15-18(21)17(19)16-20/h17-18,20-21H,2-16,19H2,1H3/t17-,18+/m0/s1</inchi>
  <inchikey>OTKJDMGTUTTYMP-ZWKOTPCHSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Sphingolipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00836</kegg_id>
  <chebi_id>16566</chebi_id>
  <pubchem_compound_id>91486</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000271</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00271</accession></secondary_accessions>
  <name>Sarcosine</name>
  <synonyms><synonym>N-Methylglycine</synonym></synonyms>
  <chemical_formula>C3H7NO2</chemical_formula>
  <monisotopic_molecular_weight>89.047678</monisotopic_molecular_weight>
  <smiles>CNCC(=O)O</smiles>
  <inchi>InChI=1S/C3H7NO2/c1-4-2-3(5)6/h4H,2H2,1H3,(H,5,6)</inchi>
  <inchikey>FSYKKLYZXJSNPZ-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>Sarcosine is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>90 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C00213</kegg_id>
  <chebi_id>15611</chebi_id>
  <pubchem_compound_id>1088</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000272</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00272</accession></secondary_accessions>
  <name>O-Phospho-L-serine</name>
  <synonyms><synonym>Phosphoserine</synonym></synonyms>
  <chemical_formula>C3H8NO6P</chemical_formula>
  <monisotopic_molecular_weight>185.008924</monisotopic_molecular_weight>
  <smiles>N[C@@H](COP(=O)(O)O)C(=O)O</smiles>
  <inchi>InChI=1S/C3H8NO6P/c4-2(3(5)6)1-10-11(7,8)9/h2H,1,4H2,(H,5,6)(H2,7,8,9)/t2-/m0/s1</inchi>
  <inchikey>BZQFBWGGLXLEPQ-REOHCLBHSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>O-Phospho-L-serine is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>180 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C01005</kegg_id>
  <chebi_id>15811</chebi_id>
  <pubchem_compound_id>68841</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000273</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Thymidine</name>
  <synonyms></synonyms>
  <chemical_formula>C10H14N2O5</chemical_formula>
  <monisotopic_molecular_weight>242.090272</monisotopic_molecular_weight>
  <smiles>Cc1cn([C@H]2C[C@H](O)[C@@H](CO)O2)c(=O)[nH]c1=O</smiles>
  <inchi>InChI=1S/C10H14N2O5/c1-5-3-12(10(16)11-9(5)15)8-2-6(14)7(4-13)17-8/h3,6-8,13-14H,2,4H2,1H3,(H,11,15,16)/t6-,7+,8+/m0/s1</inchi>
  <inchikey>IQFYYKKMVGJFEH-XLPZGREQSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Nucleosides, nucleotides, and analogues</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00214</kegg_id>
  <chebi_id>17748</chebi_id>
  <pubchem_compound_id>5789</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000277</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Sphingosine 1-phosphate</name>
  <synonyms><synonym>S1P</synonym></synonyms>
  <chemical_formula>C18H38NO5P</chemical_formula>
  <monisotopic_molecular_weight>379.248760</monisotopic_molecular_weight>
  <smiles>CCCCCCCCCCCCC/C=C/[C@@H](O)[C@@H](N)COP(=O)(O)O</smiles>
  <inchi>InChI=1S/C18H38NO5P/c1-2-3-4-5-6-7-8-9-10-11-12-13-14-15-18(20)17(19)16-24-25(21,22)23/h14-15,17-18,20H,2-13,16,19H2,1H3,(H2,21,22,23)/b15-14+/t17-,18+/m0/s1</inchi>
  <inchikey>DUYSYHSSBDVJSM-KRWOKUGFSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Sphingolipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C06124</kegg_id>
  <chebi_id>37550</chebi_id>
  <pubchem_compound_id>5283560</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000283</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00283</accession></secondary_accessions>
  <name>D-Ribose</name>
  <synonyms><synonym>Ribose</synonym></synonyms>
  <chemical_formula>C5H10O5</chemical_formula>
  <monisotopic_molecular_weight>150.052823</monisotopic_molecular_weight>
  <smiles>OC[C@H]1OC(O)[C@H](O)[C@@H]1O</smiles>
  <inchi>InChI=1S/C5H10O5/c6-1-2-3(7)4(8)5(9)10-2/h2-9H,1H2/t2-,3-,4-,5?/m1/s1</inchi>
  <inchikey>HMFHBZSHGGEWLO-SOOFDHNKSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic oxygen compounds</super_class>
    <class>Carbohydrates and carbohydrate conjugates</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00121</kegg_id>
  <chebi_id>47013</chebi_id>
  <pubchem_compound_id>5779</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000285</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Uridine triphosphate</name>
  <synonyms><synonym>UTP</synonym></synonyms>
  <chemical_formula>C9H15N2O15P3</chemical_formula>
  <monisotopic_molecular_weight>483.968528</monisotopic_molecular_weight>
  <smiles>O=c1ccn([C@@H]2O[C@H](COP(=O)(O)OP(=O)(O)OP(=O)(O)O)[C@@H](O)[C@H]2O)c(=O)[nH]1</smiles>
  <inchi>InChI=1S/C9H15N2O15P3/c12-5-1-2-11(9(15)10-5)8-7(14)6(13)4(24-8)3-23-28(19,20)26-29(21,22)25-27(16,17)18/h1-2,4,6-8,13-14H,3H2,(H,19,20)(H,21,22)(H,10,12,15)(H2,16,17,18)/t4-,6-,7-,8-/m1/s1</inchi>
  <inchikey>PGAVKCOVUIYSFO-XVFCMESISA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Nucleosides, nucleotides, and analogues</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00075</kegg_id>
  <chebi_id>15713</chebi_id>
  <pubchem_compound_id>6133</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000288</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Uridine monophosphate</name>
  <synonyms><synonym>UMP</synonym></synonyms>
  <chemical_formula>C9H13N2O9P</chemical_formula>
  <monisotopic_molecular_weight>324.035867</monisotopic_molecular_weight>
  <smiles>O=c1ccn([C@@H]2O[C@H](COP(=O)(O)O)[C@@H](O)[C@H]2O)c(=O)[nH]1</smiles>
  <inchi>InChI=1S/C9H13N2O9P/c12-5-1-2-11(9(15)10-5)8-7(14)6(13)4(20-8)3-19-21(16,17)18/h1-2,4,6-8,13-14H,3H2,(H,10,12,15)(H2,16,17,18)/t4-,6-,7-,8-/m1/s1</inchi>
  <inchikey>DJJCXFVJDGTHFX-XVFCMESISA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Nucleosides, nucleotides, and analogues</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00105</kegg_id>
  <chebi_id>16695</chebi_id>
  <pubchem_compound_id>6030</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000289</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00289</accession></secondary_accessions>
  <name>Uric acid</name>
  <synonyms><synonym>Urate</synonym></synonyms>
  <chemical_formula>C5H4N4O3</chemical_formula>
  <monisotopic_molecular_weight>168.028340</monisotopic_molecular_weight>
  <smiles>O=c1[nH]c(=O)c2[nH]c(=O)[nH]c2[nH]1</smiles>
  <inchi>InChI=1S/C5H4N4O3/c10-3-1-2(7-4(11)6-1)8-5(12)9-3/h(H4,6,7,8,9,10,11,12)</inchi>
  <inchikey>LEHOTFFKMJEONL-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organoheterocyclic compounds</super_class>
    <class>Purines and purine derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Saliva</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00366</kegg_id>
  <chebi_id>17775</chebi_id>
  <pubchem_compound_id>1175</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000292</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00292</accession></secondary_accessions>
  <name>Xanthine</name>
  <synonyms></synonyms>
  <chemical_formula>C5H4N4O2</chemical_formula>
  <monisotopic_molecular_weight>152.033425</monisotopic_molecular_weight>
  <smiles>O=c1[nH]c(=O)c2[nH]cnc2[nH]1</smiles>
  <inchi>InChI=1S/C5H4N4O2/c10-4-2-3(7-1-6-2)8-5(11)9-4/h1H,(H3,6,7,8,9,10,11)</inchi>
  <inchikey>LRFVTYWOQMYALW-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organoheterocyclic compounds</super_class>
    <class>Purines and purine derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Saliva</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00385</kegg_id>
  <chebi_id>17712</chebi_id>
  <pubchem_compound_id>1188</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000294</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Urea</name>
  <synonyms><synonym>Carbamide</synonym></synonyms>
  <chemical_formula>CH4N2O</chemical_formula>
  <monisotopic_molecular_weight>60.032363</monisotopic_molecular_weight>
  <smiles>NC(N)=O</smiles>
  <inchi>InChI=1S/CH4N2O/c2-1(3)4/h(H4,2,3,4)</inchi>
  <inchikey>XSQUKJJJFZCRTK-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00086</kegg_id>
  <chebi_id>16199</chebi_id>
  <pubchem_compound_id>1176</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000295</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Uridine diphosphate</name>
  <synonyms><synonym>UDP</synonym></synonyms>
  <chemical_formula>C9H14N2O12P2</chemical_formula>
  <monisotopic_molecular_weight>404.002197</monisotopic_molecular_weight>
  <smiles>O=c1ccn([C@@H]2O[C@H](COP(=O)(O)OP(=O)(O)O)[C@@H](O)[C@H]2O)c(=O)[nH]1</smiles>
  <inchi>InChI=1S/C9H14N2O12P2/c12-5-1-2-11(9(15)10-5)8-7(14)6(13)4(22-8)3-21-25(19,20)23-24(16,17)18/h1-2,4,6-8,13-14H,3H2,(H,19,20)(H,10,12,15)(H2,16,17,18)/t4-,6-,7-,8-/m1/s1</inchi>
  <inchikey>XCCTYIAWTASOJW-XVFCMESISA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Nucleosides, nucleotides, and analogues</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00015</kegg_id>
  <chebi_id>17659</chebi_id>
  <pubchem_compound_id>6031</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000296</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Uridine</name>
  <synonyms></synonyms>
  <chemical_formula>C9H12N2O6</chemical_formula>
  <monisotopic_molecular_weight>244.069536</monisotopic_molecular_weight>
  <smiles>O=c1ccn([C@@H]2O[C@H](CO)[C@@H](O)[C@H]2O)c(=O)[nH]1</smiles>
  <inchi>InChI=1S/C9H12N2O6/c12-3-4-6(14)7(15)8(17-4)11-2-1-5(13)10-9(11)16/h1-2,4,6-8,12,14-15H,3H2,(H,10,13,16)/t4-,6-,7-,8-/m1/s1</inchi>
  <inchikey>DRTQHJPVMGBUCF-XVFCMESISA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Nucleosides, nucleotides, and analogues</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00299</kegg_id>
  <chebi_id>16704</chebi_id>
  <pubchem_compound_id>6029</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000299</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Xanthosine</name>
  <synonyms></synonyms>
  <chemical_formula>C10H12N4O6</chemical_formula>
  <monisotopic_molecular_weight>284.075684</monisotopic_molecular_weight>
  <smiles>O=c1[nH]c(=O)c2ncn([C@@H]3O[C@H](CO)[C@@H](O)[C@H]3O)c2[nH]1</smiles>
  <inchi>InChI=1S/C10H12N4O6/c15-1-3-5(16)6(17)9(20-3)14-2-11-4-7(14)12-10(19)13-8(4)18/h2-3,5-6,9,15-17H,1H2,(H2,12,13,18,19)/t3-,5-,6-,9-/m1/s1</inchi>
  <inchikey>UBORTCNDUKBEOP-UUOKFMHZSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Nucleosides, nucleotides, and analogues</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C01762</kegg_id>
  <chebi_id>18107</chebi_id>
  <pubchem_compound_id>64959</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000300</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Uracil</name>
  <synonyms></synonyms>
  <chemical_formula>C4H4N2O2</chemical_formula>
  <monisotopic_molecular_weight>112.027277</monisotopic_molecular_weight>
  <smiles>O=c1cc[nH]c(=O)[nH]1</smiles>
  <inchi>InChI=1S/C4H4N2O2/c7-3-1-2-5-4(8)6-3/h1-2H,(H2,5,6,7,8)</inchi>
  <inchikey>ISAKRJDGNUQOIC-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organoheterocyclic compounds</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00106</kegg_id>
  <chebi_id>17568</chebi_id>
  <pubchem_compound_id>1174</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000301</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Urocanic acid</name>
  <synonyms></synonyms>
  <chemical_formula>C6H6N2O2</chemical_formula>
  <monisotopic_molecular_weight>138.042927</monisotopic_molecular_weight>
  <smiles>O=C(O)/C=C/c1c[nH]cn1</smiles>
  <inchi>InChI=1S/C6H6N2O2/c9-6(10)2-1-5-3-7-4-8-5/h1-4H,(H,7,8)(H,9,10)/b2-1+</inchi>
  <inchikey>LOIYMIARKYCTBW-OWOJBTEDSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organoheterocyclic compounds</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00785</kegg_id>
  <chebi_id>30817</chebi_id>
  <pubchem_compound_id>736715</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000303</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Tryptamine</name>
  <synonyms></synonyms>
  <chemical_formula>C10H12N2</chemical_formula>
  <monisotopic_molecular_weight>160.100048</monisotopic_molecular_weight>
  <smiles>NCCc1c[nH]c2ccccc12</smiles>
  <inchi>InChI=1S/C10H12N2/c11-6-5-8-7-12-10-4-2-1-3-9(8)10/h1-4,7,12H,5-6,11H2</inchi>
  <inchikey>APJYDQYYACXCRM-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organoheterocyclic compounds</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00398</kegg_id>
  <chebi_id>16765</chebi_id>
  <pubchem_compound_id>1150</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000305</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Retinol</name>
  <synonyms><synonym>Vitamin A</synonym></synonyms>
  <chemical_formula>C20H30O</chemical_formula>
  <monisotopic_molecular_weight>286.229666</monisotopic_molecular_weight>
  <smiles>CC1=C(/C=C/C(C)=C/C=C/C(C)=C/CO)C(C)(C)CCC1</smiles>
  <inchi>InChI=1S/C20H30O/c1-16(8-6-9-17(2)13-15-21)11-12-19-18(3)10-7-14-20(19,4)5/h6,8-9,11-13,21H,7,10,14-15H2,1-5H3/b9-6+,12-11+,16-8+,17-13+</inchi>
  <inchikey>FPIPGXGPPPQFEQ-OVSJKPMPSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Prenol lipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00473</kegg_id>
  <chebi_id>17336</chebi_id>
  <pubchem_compound_id>445354</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000306</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Tyramine</name>
  <synonyms></synonyms>
  <chemical_formula>C8H11NO</chemical_formula>
  <monisotopic_molecular_weight>137.084064</monisotopic_molecular_weight>
  <smiles>NCCc1ccc(O)cc1</smiles>
  <inchi>InChI=1S/C8H11NO/c9-6-5-7-1-3-8(10)4-2-7/h1-4,10H,5-6,9H2</inchi>
  <inchikey>DZGWFCGJZKJUFP-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Benzenoids</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00483</kegg_id>
  <chebi_id>15760</chebi_id>
  <pubchem_compound_id>5610</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000462</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Allantoin</name>
  <synonyms></synonyms>
  <chemical_formula>C4H6N4O3</chemical_formula>
  <monisotopic_molecular_weight>158.043990</monisotopic_molecular_weight>
  <smiles>NC(=O)NC1NC(=O)NC1=O</smiles>
  <inchi>InChI=1S/C4H6N4O3/c5-3(10)6-1-2(9)8-4(11)7-1/h1H,(H3,5,6,10)(H2,7,8,9,11)</inchi>
  <inchikey>POJWUDADGALRAB-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organoheterocyclic compounds</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C01551</kegg_id>
  <chebi_id>15676</chebi_id>
  <pubchem_compound_id>204</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000472</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00472</accession></secondary_accessions>
  <name>5-Hydroxy-L-tryptophan</name>
  <synonyms><synonym>5-HTP</synonym></synonyms>
  <chemical_formula>C11H12N2O3</chemical_formula>
  <monisotopic_molecular_weight>220.084792</monisotopic_molecular_weight>
  <smiles>N[C@@H](Cc1c[nH]c2ccc(O)cc12)C(=O)O</smiles>
  <inchi>InChI=1S/C11H12N2O3/c12-9(11(15)16)3-6-5-13-10-2-1-7(14)4-8(6)10/h1-2,4-5,9,13-14H,3,12H2,(H,15,16)/t9-/m0/s1</inchi>
  <inchikey>LDCYZAJDBXYCGN-VIFPVBQESA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>5-Hydroxy-L-tryptophan is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>220 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C00643</kegg_id>
  <chebi_id>17780</chebi_id>
  <pubchem_compound_id>439280</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000482</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Octanoic acid</name>
  <synonyms></synonyms>
  <chemical_formula>C8H16O2</chemical_formula>
  <monisotopic_molecular_weight>144.115030</monisotopic_molecular_weight>
  <smiles>CCCCCCCC(=O)O</smiles>
  <inchi>InChI=1S/C8H16O2/c1-2-3-4-5-6-7-8(9)10/h2-7H2,1H3,(H,9,10)</inchi>
  <inchikey>WWZKQHOCKIZLMA-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Fatty Acyls</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C06423</kegg_id>
  <chebi_id>28837</chebi_id>
  <pubchem_compound_id>379</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000511</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Decanoic acid</name>
  <synonyms></synonyms>
  <chemical_formula>C10H20O2</chemical_formula>
  <monisotopic_molecular_weight>172.146330</monisotopic_molecular_weight>
  <smiles>CCCCCCCCCC(=O)O</smiles>
  <inchi>InChI=1S/C10H20O2/c1-2-3-4-5-6-7-8-9-10(11)12/h2-9H2,1H3,(H,11,12)</inchi>
  <inchikey>GHVNFZFCNZKVNT-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Fatty Acyls</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C01571</kegg_id>
  <chebi_id>30813</chebi_id>
  <pubchem_compound_id>2969</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000517</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00517</accession></secondary_accessions>
  <name>L-Arginine</name>
  <synonyms><synonym>Arginine</synonym><synonym>Arg</synonym></synonyms>
  <chemical_formula>C6H14N4O2</chemical_formula>
  <monisotopic_molecular_weight>174.111676</monisotopic_molecular_weight>
  <smiles>N=C(N)NCCC[C@H](N)C(=O)O</smiles>
  <inchi>InChI=1S/C6H14N4O2/c7-4(5(11)12)2-1-3-10-6(8)9/h4H,1-3,7H2,(H,11,12)(H4,8,9,10)/t4-/m0/s1</inchi>
  <inchikey>ODKSFYDXXFIFQN-BYPYZUCNSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>L-Arginine is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>100 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C00062</kegg_id>
  <chebi_id>16467</chebi_id>
  <pubchem_compound_id>6322</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000518</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Chenodeoxycholic acid</name>
  <synonyms><synonym>CDCA</synonym></synonyms>
  <chemical_formula>C24H40O4</chemical_formula>
  <monisotopic_molecular_weight>392.292660</monisotopic_molecular_weight>
  <smiles>C[C@H](CCC(=O)O)[C@H]1CC[C@H]2[C@@H]3[C@H](O)C[C@@H]4C[C@H](O)CC[C@]4(C)[C@H]3CC[C@]12C</smiles>
  <inchi>InChI=1S/C24H40O4/c1-14(4-7-21(27)28)17-5-6-18-22-19(9-11-24(17,18)3)23(2)10-8-16(25)12-15(23)13-20(22)26/h14-20,22,25-26H,4-13H2,1-3H3,(H,27,28)/t14-,15+,16-,17-,18+,19+,20-,22+,23+,24-/m1/s1</inchi>
  <inchikey>RUDATBOHQWOJDD-BSWAIDMHSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Steroids and steroid derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Bile</biospecimen><biospecimen>Blood</biospecimen><biospecimen>Feces</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C02528</kegg_id>
  <chebi_id>16755</chebi_id>
  <pubchem_compound_id>10133</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000535</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Hexanoic acid</name>
  <synonyms></synonyms>
  <chemical_formula>C6H12O2</chemical_formula>
  <monisotopic_molecular_weight>116.083730</monisotopic_molecular_weight>
  <smiles>CCCCCC(=O)O</smiles>
  <inchi>InChI=1S/C6H12O2/c1-2-3-4-5-6(7)8/h2-5H2,1H3,(H,7,8)</inchi>
  <inchikey>FUZZWVXGSFPDMH-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Fatty Acyls</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C01585</kegg_id>
  <chebi_id>30776</chebi_id>
  <pubchem_compound_id>8892</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000538</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Adenosine triphosphate</name>
  <synonyms><synonym>ATP</synonym></synonyms>
  <chemical_formula>C10H16N5O13P3</chemical_formula>
  <monisotopic_molecular_weight>506.995745</monisotopic_molecular_weight>
  <smiles>Nc1ncnc2c1ncn2[C@@H]1O[C@H](COP(=O)(O)OP(=O)(O)OP(=O)(O)O)[C@@H](O)[C@H]1O</smiles>
  <inchi>InChI=1S/C10H16N5O13P3/c11-8-5-9(13-2-12-8)15(3-14-5)10-7(17)6(16)4(26-10)1-25-30(21,22)28-31(23,24)27-29(18,19)20/h2-4,6-7,10,16-17H,1H2,(H,21,22)(H,23,24)(H2,11,12,13)(H2,18,19,20)/t4-,6-,7-,10-/m1/s1</inchi>
  <inchikey>ZKHQWZAMYRWXGA-KQYNXXCUSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Nucleosides, nucleotides, and analogues</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00002</kegg_id>
  <chebi_id>15422</chebi_id>
  <pubchem_compound_id>5957</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000561</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>beta-Carotene</name>
  <synonyms></synonyms>
  <chemical_formula>C40H56</chemical_formula>
  <monisotopic_molecular_weight>536.438202</monisotopic_molecular_weight>
  <smiles>CC1=C(/C=C/C(C)=C/C=C/C(C)=C/C=C/C=C(C)/C=C/C=C(C)/C=C/C2=C(C)CCCC2(C)C)C(C)(C)CCC1</smiles>
  <inchi>InChI=1S/C40H56/c1-31(19-13-21-33(3)25-27-37-35(5)23-15-29-39(37,7)8)17-11-12-18-32(2)20-14-22-34(4)26-28-38-36(6)24-16-30-40(38,9)10/h11-14,17-22,25-28H,15-16,23-24,29-30H2,1-10H3/b12-11+,19-13+,20-14+,27-25+,28-26+,31-17+,32-18+,33-21+,34-22+</inchi>
  <inchikey>OENHQHLEOONYIE-JLTXGRSLSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Prenol lipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Food</origin></origins></ontology>
  <kegg_id>C02094</kegg_id>
  <chebi_id>17579</chebi_id>
  <pubchem_compound_id>5280489</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000562</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00562</accession></secondary_accessions>
  <name>Creatinine</name>
  <synonyms></synonyms>
  <chemical_formula>C4H7N3O</chemical_formula>
  <monisotopic_molecular_weight>113.058912</monisotopic_molecular_weight>
  <smiles>CN1CC(=O)NC1=N</smiles>
  <inchi>InChI=1S/C4H7N3O/c1-7-2-3(8)6-4(7)5/h2H2,1H3,(H2,5,6,8)</inchi>
  <inchikey>DDRJAANPRJIHGJ-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>Creatinine is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>100 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C00791</kegg_id>
  <chebi_id>16737</chebi_id>
  <pubchem_compound_id>588</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000564</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>PC(16:0/16:0)</name>
  <synonyms><synonym>DPPC</synonym></synonyms>
  <chemical_formula>C40H80NO8P</chemical_formula>
  <monisotopic_molecular_weight>733.562155</monisotopic_molecular_weight>
  <smiles>CCCCCCCCCCCCCCCC(=O)OC[C@H](COP(=O)([O-])OCC[N+](C)(C)C)OC(=O)CCCCCCCCCCCCCCC</smiles>
  <inchi>InChI=1S/C40H80NO8P/c1-6-8-10-12-14-16-18-20-22-24-26-28-30-32-39(42)46-36-38(37-48-50(44,45)47-35-34-41(3,4)5)49-40(43)33-31-29-27-25-23-21-19-17-15-13-11-9-7-2/h38H,6-37H2,1-5H3/t38-/m1/s1</inchi>
  <inchikey>KILNVBDSWZSGLL-KXQOOQHDSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Glycerophospholipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>72999</chebi_id>
  <pubchem_compound_id>452110</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000574</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00574</accession></secondary_accessions>
  <name>L-Cysteine</name>
  <synonyms><synonym>Cysteine</synonym><synonym>Cys</synonym></synonyms>
  <chemical_formula>C3H7NO2S</chemical_formula>
  <monisotopic_molecular_weight>121.019749</monisotopic_molecular_weight>
  <smiles>N[C@@H](CS)C(=O)O</smiles>
  <inchi>InChI=1S/C3H7NO2S/c4-2(1-7)3(5)6/h2,7H,1,4H2,(H,5,6)/t2-/m0/s1</inchi>
  <inchikey>XUJNEKJLAYXESH-REOHCLBHSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>L-Cysteine is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>100 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C00097</kegg_id>
  <chebi_id>17561</chebi_id>
  <pubchem_compound_id>5862</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000593</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>PC(18:1(9Z)/18:1(9Z))</name>
  <synonyms><synonym>DOPC</synonym></synonyms>
  <chemical_formula>C44H84NO8P</chemical_formula>
  <monisotopic_molecular_weight>785.593455</monisotopic_molecular_weight>
  <smiles>CCCCCCCC/C=C\CCCCCCCC(=O)OC[C@H](COP(=O)([O-])OCC[N+](C)(C)C)OC(=O)CCCCCCC/C=C\CCCCCCCC</smiles>
  <inchi>InChI=1S/C44H84NO8P/c1-6-8-10-12-14-16-18-20-22-24-26-28-30-32-34-36-43(46)50-40-42(41-52-54(48,49)51-39-38-45(3,4)5)53-44(47)37-35-33-31-29-27-25-23-21-19-17-15-13-11-9-7-2/h20-23,42H,6-19,24-41H2,1-5H3/b22-20-,23-21-/t42-/m1/s1</inchi>
  <inchikey>SNKAWJBJQDLSFF-NVKMUCNASA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Glycerophospholipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>74669</chebi_id>
  <pubchem_compound_id>10350317</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000618</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00618</accession></secondary_accessions>
  <name>Ribulose 5-phosphate</name>
  <synonyms></synonyms>
  <chemical_formula>C5H11O8P</chemical_formula>
  <monisotopic_molecular_weight>230.019154</monisotopic_molecular_weight>
  <smiles>O=C(CO)[C@H](O)[C@H](O)COP(=O)(O)O</smiles>
  <inchi>InChI=1S/C5H11O8P/c6-1-3(7)5(9)4(8)2-13-14(10,11)12/h4-6,8-9H,1-2H2,(H2,10,11,12)/t4-,5+/m1/s1</inchi>
  <inchikey>FNZLKVNUWIIPSJ-UHNVWZDZSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic oxygen compounds</super_class>
    <class>Carbohydrates and carbohydrate conjugates</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00199</kegg_id>
  <chebi_id>17363</chebi_id>
  <pubchem_compound_id>439184</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000619</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Cholic acid</name>
  <synonyms><synonym>Cholate</synonym></synonyms>
  <chemical_formula>C24H40O5</chemical_formula>
  <monisotopic_molecular_weight>408.287574</monisotopic_molecular_weight>
  <smiles>C[C@H](CCC(=O)O)[C@H]1CC[C@H]2[C@@H]3[C@H](O)C[C@@H]4C[C@H](O)CC[C@]4(C)[C@H]3C[C@H](O)[C@]12C</smiles>
  <inchi>InChI=1S/C24H40O5/c1-13(4-7-21(28)29)16-5-6-17-22-18(12-20(27)24(16,17)3)23(2)9-8-15(25)10-14(23)11-19(22)26/h13-20,22,25-27H,4-12H2,1-3H3,(H,28,29)/t13-,14+,15-,16-,17+,18+,19-,20+,22+,23+,24-/m1/s1</inchi>
  <inchikey>BHQCQFFYRZLCQQ-OELDTZBJSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Steroids and steroid derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Bile</biospecimen><biospecimen>Blood</biospecimen><biospecimen>Feces</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00695</kegg_id>
  <chebi_id>16359</chebi_id>
  <pubchem_compound_id>221493</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000625</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00625</accession></secondary_accessions>
  <name>D-Gluconic acid</name>
  <synonyms><synonym>Gluconate</synonym></synonyms>
  <chemical_formula>C6H12O7</chemical_formula>
  <monisotopic_molecular_weight>196.058303</monisotopic_molecular_weight>
  <smiles>O=C(O)[C@H](O)[C@@H](O)[C@H](O)[C@H](O)CO</smiles>
  <inchi>InChI=1S/C6H12O7/c7-1-2(8)3(9)4(10)5(11)6(12)13/h2-5,7-11H,1H2,(H,12,13)/t2-,3-,4+,5-/m1/s1</inchi>
  <inchikey>RGHNJXZEOKUKBD-SQOUGZDYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic oxygen compounds</super_class>
    <class>Carbohydrates and carbohydrate conjugates</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00257</kegg_id>
  <chebi_id>33198</chebi_id>
  <pubchem_compound_id>10690</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000626</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Deoxycholic acid</name>
  <synonyms><synonym>DCA</synonym></synonyms>
  <chemical_formula>C24H40O4</chemical_formula>
  <monisotopic_molecular_weight>392.292660</monisotopic_molecular_weight>
  <smiles>C[C@H](CCC(=O)O)[C@H]1CC[C@H]2[C@@H]3CC[C@@H]4C[C@H](O)CC[C@]4(C)[C@H]3C[C@H](O)[C@]12C</smiles>
  <inchi>InChI=1S/C24H40O4/c1-14(4-9-22(27)28)18-7-8-19-17-6-5-15-12-16(25)10-11-23(15,2)20(17)13-21(26)24(18,19)3/h14-21,25-26H,4-13H2,1-3H3,(H,27,28)/t14-,15-,16-,17+,18-,19+,20+,21+,23+,24-/m1/s1</inchi>
  <inchikey>KXGVEGMKQFWNSR-LLQZFEROSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Steroids and steroid derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Bile</biospecimen><biospecimen>Blood</biospecimen><biospecimen>Feces</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C04483</kegg_id>
  <chebi_id>28834</chebi_id>
  <pubchem_compound_id>222528</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000630</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Cytosine</name>
  <synonyms></synonyms>
  <chemical_formula>C4H5N3O</chemical_formula>
  <monisotopic_molecular_weight>111.043262</monisotopic_molecular_weight>
  <smiles>Nc1cc[nH]c(=O)n1</smiles>
  <inchi>InChI=1S/C4H5N3O/c5-3-1-2-6-4(8)7-3/h1-2H,(H3,5,6,7,8)</inchi>
  <inchikey>OPTASPLRGRRNAP-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organoheterocyclic compounds</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00380</kegg_id>
  <chebi_id>16040</chebi_id>
  <pubchem_compound_id>597</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000637</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Glycochenodeoxycholic acid</name>
  <synonyms><synonym>GCDCA</synonym></synonyms>
  <chemical_formula>C26H43NO5</chemical_formula>
  <monisotopic_molecular_weight>449.314123</monisotopic_molecular_weight>
  <smiles>C[C@H](CCC(=O)NCC(=O)O)[C@H]1CC[C@H]2[C@@H]3[C@H](O)C[C@@H]4C[C@H](O)CC[C@]4(C)[C@H]3CC[C@]12C</smiles>
  <inchi>InChI=1S/C26H43NO5/c1-15(4-7-22(30)27-14-23(31)32)18-5-6-19-24-20(9-11-26(18,19)3)25(2)10-8-17(28)12-16(25)13-21(24)29/h15-21,24,28-29H,4-14H2,1-3H3,(H,27,30)(H,31,32)/t15-,16+,17-,18-,19+,20+,21-,24+,25+,26-/m1/s1</inchi>
  <inchikey>GHCZAUBVMUEKKP-GYPHWSFCSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Steroids and steroid derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Bile</biospecimen><biospecimen>Blood</biospecimen><biospecimen>Feces</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C05466</kegg_id>
  <chebi_id>36274</chebi_id>
  <pubchem_compound_id>12544</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000638</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Lauric acid</name>
  <synonyms></synonyms>
  <chemical_formula>C12H24O2</chemical_formula>
  <monisotopic_molecular_weight>200.177630</monisotopic_molecular_weight>
  <smiles>CCCCCCCCCCCC(=O)O</smiles>
  <inchi>InChI=1S/C12H24O2/c1-2-3-4-5-6-7-8-9-10-11-12(13)14/h2-11H2,1H3,(H,13,14)</inchi>
  <inchikey>POULHZVOKOAJMA-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Fatty Acyls</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C02679</kegg_id>
  <chebi_id>30805</chebi_id>
  <pubchem_compound_id>3893</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000641</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00641</accession></secondary_accessions>
  <name>L-Glutamine</name>
  <synonyms><synonym>Glutamine</synonym><synonym>Gln</synonym></synonyms>
  <chemical_formula>C5H10N2O3</chemical_formula>
  <monisotopic_molecular_weight>146.069142</monisotopic_molecular_weight>
  <smiles>NC(=O)CC[C@H](N)C(=O)O</smiles>
  <inchi>InChI=1S/C5H10N2O3/c6-3(5(9)10)1-2-4(7)8/h3H,1-2,6H2,(H2,7,8)(H,9,10)/t3-/m0/s1</inchi>
  <inchikey>ZDXPYRJPNDTMRX-VKHMYHEASA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>L-Glutamine is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>110 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C00064</kegg_id>
  <chebi_id>18050</chebi_id>
  <pubchem_compound_id>5961</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000660</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00660</accession></secondary_accessions>
  <name>D-Fructose</name>
  <synonyms><synonym>beta-D-Fructofuranose</synonym><synonym>Fructose</synonym></synonyms>
  <chemical_formula>C6H12O6</chemical_formula>
  <monisotopic_molecular_weight>180.063388</monisotopic_molecular_weight>
  <smiles>OC[C@H]1O[C@](O)(CO)[C@@H](O)[C@@H]1O</smiles>
  <inchi>InChI=1S/C6H12O6/c7-1-3-4(9)5(10)6(11,2-8)12-3/h3-5,7-11H,1-2H2/t3-,4-,5+,6-/m1/s1</inchi>
  <inchikey>RFSUNEUAIZKAJO-ARQDHWQXSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic oxygen compounds</super_class>
    <class>Carbohydrates and carbohydrate conjugates</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C02336</kegg_id>
  <chebi_id>28645</chebi_id>
  <pubchem_compound_id>439709</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000661</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Glutaric acid</name>
  <synonyms></synonyms>
  <chemical_formula>C5H8O4</chemical_formula>
  <monisotopic_molecular_weight>132.042259</monisotopic_molecular_weight>
  <smiles>O=C(O)CCCC(=O)O</smiles>
  <inchi>InChI=1S/C5H8O4/c6-4(7)2-1-3-5(8)9/h1-3H2,(H,6,7)(H,8,9)</inchi>
  <inchikey>JFCQEDHGNNZCLN-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00489</kegg_id>
  <chebi_id>17859</chebi_id>
  <pubchem_compound_id>743</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000673</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Linoleic acid</name>
  <synonyms></synonyms>
  <chemical_formula>C18H32O2</chemical_formula>
  <monisotopic_molecular_weight>280.240230</monisotopic_molecular_weight>
  <smiles>CCCCC/C=C\C/C=C\CCCCCCCC(=O)O</smiles>
  <inchi>InChI=1S/C18H32O2/c1-2-3-4-5-6-7-8-9-10-11-12-13-14-15-16-17-18(19)20/h6-7,9-10H,2-5,8,11-17H2,1H3,(H,19,20)/b7-6-,10-9-</inchi>
  <inchikey>OYHQOLUKZRVURQ-HZJYTTRNSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Fatty Acyls</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C01595</kegg_id>
  <chebi_id>17351</chebi_id>
  <pubchem_compound_id>5280450</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000682</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>Indoxyl sulfate</name>
  <synonyms></synonyms>
  <chemical_formula>C8H7NO4S</chemical_formula>
  <monisotopic_molecular_weight>213.009579</monisotopic_molecular_weight>
  <smiles>O=S(=O)(O)Oc1c[nH]c2ccccc12</smiles>
  <inchi>InChI=1S/C8H7NO4S/c10-14(11,12)13-8-5-9-7-4-2-1-3-6(7)8/h1-5,9H,(H,10,11,12)</inchi>
  <inchikey>BXFFHSIDQOFMLE-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organoheterocyclic compounds</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>43355</chebi_id>
  <pubchem_compound_id>10258</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000684</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00684</accession></secondary_accessions>
  <name>L-Kynurenine</name>
  <synonyms><synonym>Kynurenine</synonym></synonyms>
  <chemical_formula>C10H12N2O3</chemical_formula>
  <monisotopic_molecular_weight>208.084792</monisotopic_molecular_weight>
  <smiles>Nc1ccccc1C(=O)C[C@H](N)C(=O)O</smiles>
  <inchi>InChI=1S/C10H12N2O3/c11-7-4-2-1-3-6(7)9(13)5-8(12)10(14)15/h1-4,8H,5,11-12H2,(H,14,15)/t8-/m0/s1</inchi>
  <inchikey>YGPSJZOEDVAXAB-QMMMGPOBSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>L-Kynurenine is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>120 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C00328</kegg_id>
  <chebi_id>16946</chebi_id>
  <pubchem_compound_id>161166</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000687</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00687</accession></secondary_accessions>
  <name>L-Leucine</name>
  <synonyms><synonym>Leucine</synonym><synonym>Leu</synonym></synonyms>
  <chemical_formula>C6H13NO2</chemical_formula>
  <monisotopic_molecular_weight>131.094629</monisotopic_molecular_weight>
  <smiles>CC(C)C[C@H](N)C(=O)O</smiles>
  <inchi>InChI=1S/C6H13NO2/c1-4(2)3-5(7)6(8)9/h4-5H,3,7H2,1-2H3,(H,8,9)/t5-/m0/s1</inchi>
  <inchikey>ROHFNLRQFUQHCH-YFKPBYRVSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>L-Leucine is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>90 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C00123</kegg_id>
  <chebi_id>15603</chebi_id>
  <pubchem_compound_id>6106</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000691</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Malonic acid</name>
  <synonyms><synonym>Malonate</synonym></synonyms>
  <chemical_formula>C3H4O4</chemical_formula>
  <monisotopic_molecular_weight>104.010959</monisotopic_molecular_weight>
  <smiles>O=C(O)CC(=O)O</smiles>
  <inchi>InChI=1S/C3H4O4/c4-2(5)1-3(6)7/h1H2,(H,4,5)(H,6,7)</inchi>
  <inchikey>OFOBLEOULBTSOW-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00383</kegg_id>
  <chebi_id>30794</chebi_id>
  <pubchem_compound_id>867</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000695</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Ketoleucine</name>
  <synonyms><synonym>4-Methyl-2-oxopentanoic acid</synonym></synonyms>
  <chemical_formula>C6H10O3</chemical_formula>
  <monisotopic_molecular_weight>130.062994</monisotopic_molecular_weight>
  <smiles>CC(C)CC(=O)C(=O)O</smiles>
  <inchi>InChI=1S/C6H10O3/c1-4(2)3-5(7)6(8)9/h4H,3H2,1-2H3,(H,8,9)</inchi>
  <inchikey>BKAJNAXTPSGJCU-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00233</kegg_id>
  <chebi_id>48430</chebi_id>
  <pubchem_compound_id>70</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000696</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00696</accession></secondary_accessions>
  <name>L-Methionine</name>
  <synonyms><synonym>Methionine</synonym><synonym>Met</synonym></synonyms>
  <chemical_formula>C5H11NO2S</chemical_formula>
  <monisotopic_molecular_weight>149.051050</monisotopic_molecular_weight>
  <smiles>CSCC[C@H](N)C(=O)O</smiles>
  <inchi>InChI=1S/C5H11NO2S/c1-9-3-2-4(6)5(7)8/h4H,2-3,6H2,1H3,(H,7,8)/t4-/m0/s1</inchi>
  <inchikey>FFEARJCKVFRZRR-BYPYZUCNSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>L-Methionine is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>120 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C00073</kegg_id>
  <chebi_id>16643</chebi_id>
  <pubchem_compound_id>6137</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000699</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>1-Methylnicotinamide</name>
  <synonyms></synonyms>
  <chemical_formula>C7H9N2O</chemical_formula>
  <monisotopic_molecular_weight>137.071488</monisotopic_molecular_weight>
  <smiles>C[n+]1cccc(C(N)=O)c1</smiles>
  <inchi>InChI=1S/C7H8N2O/c1-9-4-2-3-6(5-9)7(8)10/h2-5H,1H3,(H-,8,10)/p+1</inchi>
  <inchikey>LDHMAVIPBRSVRG-UHFFFAOYSA-O</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organoheterocyclic compounds</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C02918</kegg_id>
  <chebi_id>16797</chebi_id>
  <pubchem_compound_id>457</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000714</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Hippuric acid</name>
  <synonyms><synonym>N-Benzoylglycine</synonym></synonyms>
  <chemical_formula>C9H9NO3</chemical_formula>
  <monisotopic_molecular_weight>179.058243</monisotopic_molecular_weight>
  <smiles>O=C(O)CNC(=O)c1ccccc1</smiles>
  <inchi>InChI=1S/C9H9NO3/c11-8(12)6-10-9(13)7-4-2-1-3-5-7/h1-5H,6H2,(H,10,13)(H,11,12)</inchi>
  <inchikey>QIAFMBKCNZACKA-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Benzenoids</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C01586</kegg_id>
  <chebi_id>18089</chebi_id>
  <pubchem_compound_id>464</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000715</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Kynurenic acid</name>
  <synonyms></synonyms>
  <chemical_formula>C10H7NO3</chemical_formula>
  <monisotopic_molecular_weight>189.042593</monisotopic_molecular_weight>
  <smiles>O=C(O)c1cc(O)c2ccccc2n1</smiles>
  <inchi>InChI=1S/C10H7NO3/c12-9-5-8(10(13)14)11-7-4-2-1-3-6(7)9/h1-5H,(H,11,12)(H,13,14)</inchi>
  <inchikey>HCZHHEIFKROPDY-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organoheterocyclic compounds</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C01717</kegg_id>
  <chebi_id>18344</chebi_id>
  <pubchem_compound_id>3845</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000716</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00716</accession></secondary_accessions>
  <name>L-Pipecolic acid</name>
  <synonyms><synonym>Pipecolate</synonym></synonyms>
  <chemical_formula>C6H11NO2</chemical_formula>
  <monisotopic_molecular_weight>129.078979</monisotopic_molecular_weight>
  <smiles>O=C(O)[C@@H]1CCCCN1</smiles>
  <inchi>InChI=1S/C6H11NO2/c8-6(9)5-3-1-2-4-7-5/h5,7H,1-4H2,(H,8,9)/t5-/m0/s1</inchi>
  <inchikey>HXEACLLIILLPRG-YFKPBYRVSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>L-Pipecolic acid is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>160 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C00408</kegg_id>
  <chebi_id>30913</chebi_id>
  <pubchem_compound_id>439227</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000719</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00719</accession></secondary_accessions>
  <name>L-Homoserine</name>
  <synonyms><synonym>Homoserine</synonym></synonyms>
  <chemical_formula>C4H9NO3</chemical_formula>
  <monisotopic_molecular_weight>119.058243</monisotopic_molecular_weight>
  <smiles>N[C@@H](CCO)C(=O)O</smiles>
  <inchi>InChI=1S/C4H9NO3/c5-3(1-2-6)4(7)8/h3,6H,1-2,5H2,(H,7,8)/t3-/m0/s1</inchi>
  <inchikey>UKAUYVFTDYCKQA-VKHMYHEASA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>L-Homoserine is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>120 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C00263</kegg_id>
  <chebi_id>15699</chebi_id>
  <pubchem_compound_id>12647</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000725</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00725</accession></secondary_accessions>
  <name>4-Hydroxyproline</name>
  <synonyms><synonym>Hydroxyproline</synonym></synonyms>
  <chemical_formula>C5H9NO3</chemical_formula>
  <monisotopic_molecular_weight>131.058243</monisotopic_molecular_weight>
  <smiles>O=C(O)[C@@H]1C[C@@H](O)CN1</smiles>
  <inchi>InChI=1S/C5H9NO3/c7-3-1-4(5(8)9)6-2-3/h3-4,6-7H,1-2H2,(H,8,9)/t3-,4+/m1/s1</inchi>
  <inchikey>PMMYEEVYMWASQN-DMTCNVIQSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>4-Hydroxyproline is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>160 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C01157</kegg_id>
  <chebi_id>18095</chebi_id>
  <pubchem_compound_id>5810</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000738</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Indole</name>
  <synonyms></synonyms>
  <chemical_formula>C8H7N</chemical_formula>
  <monisotopic_molecular_weight>117.057849</monisotopic_molecular_weight>
  <smiles>c1ccc2[nH]ccc2c1</smiles>
  <inchi>InChI=1S/C8H7N/c1-2-4-8-7(3-1)5-6-9-8/h1-6,9H</inchi>
  <inchikey>SIKJAQJRHWYJAI-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organoheterocyclic compounds</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00463</kegg_id>
  <chebi_id>16881</chebi_id>
  <pubchem_compound_id>798</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000742</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00742</accession></secondary_accessions>
  <name>L-Homocysteine</name>
  <synonyms><synonym>Homocysteine</synonym></synonyms>
  <chemical_formula>C4H9NO2S</chemical_formula>
  <monisotopic_molecular_weight>135.035400</monisotopic_molecular_weight>
  <smiles>N[C@@H](CCS)C(=O)O</smiles>
  <inchi>InChI=1S/C4H9NO2S/c5-3(1-2-8)4(6)7/h3,8H,1-2,5H2,(H,6,7)/t3-/m0/s1</inchi>
  <inchikey>FFFHZYDWPBMWHY-VKHMYHEASA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>L-Homocysteine is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>140 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C00155</kegg_id>
  <chebi_id>17588</chebi_id>
  <pubchem_compound_id>91552</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000756</accession>
  <status>detected</status>
  <secondary_accessions><accession>HMDB00756</accession></secondary_accessions>
  <name>Hexanoylcarnitine</name>
  <synonyms><synonym>Hexanoyl-L-carnitine</synonym></synonyms>
  <chemical_formula>C13H25NO4</chemical_formula>
  <monisotopic_molecular_weight>259.178358</monisotopic_molecular_weight>
  <smiles>CCCCCC(=O)O[C@H](CC(=O)[O-])C[N+](C)(C)C</smiles>
  <inchi>InChI=1S/C13H25NO4/c1-5-6-7-8-13(17)18-11(9-12(15)16)10-14(2,3)4/h11H,5-10H2,1-4H3/t11-/m1/s1</inchi>
  <inchikey>VVPRQWTYSNDTEA-LLVKDONJSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Fatty Acyls</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>84834</chebi_id>
  <pubchem_compound_id>3246938</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000759</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Glycyl-L-leucine</name>
  <synonyms><synonym>Gly-Leu</synonym></synonyms>
  <chemical_formula>C8H16N2O3</chemical_formula>
  <monisotopic_molecular_weight>188.116092</monisotopic_molecular_weight>
  <smiles>CC(C)C[C@H](NC(=O)CN)C(=O)O</smiles>
  <inchi>InChI=1S/C8H16N2O3/c1-5(2)3-6(8(12)13)10-7(11)4-9/h5-6H,3-4,9H2,1-2H3,(H,10,11)(H,12,13)/t6-/m0/s1</inchi>
  <inchikey>DKEXFJVMVGETOO-LURJTMIESA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Peptides</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Feces</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C02155</kegg_id>
  <chebi_id>73514</chebi_id>
  <pubchem_compound_id>92843</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000761</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Lithocholic acid</name>
  <synonyms><synonym>LCA</synonym></synonyms>
  <chemical_formula>C24H40O3</chemical_formula>
  <monisotopic_molecular_weight>376.297745</monisotopic_molecular_weight>
  <smiles>C[C@H](CCC(=O)O)[C@H]1CC[C@H]2[C@@H]3CC[C@@H]4C[C@H](O)CC[C@]4(C)[C@H]3CC[C@]12C</smiles>
  <inchi>InChI=1S/C24H40O3/c1-15(4-9-22(26)27)19-7-8-20-18-6-5-16-14-17(25)10-12-23(16,2)21(18)11-13-24(19,20)3/h15-21,25H,4-14H2,1-3H3,(H,26,27)/t15-,16-,17-,18+,19-,20+,21+,23+,24-/m1/s1</inchi>
  <inchikey>SMEROWZSTRWXGI-HVATVPOCSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Steroids and steroid derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Bile</biospecimen><biospecimen>Blood</biospecimen><biospecimen>Feces</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C03990</kegg_id>
  <chebi_id>16325</chebi_id>
  <pubchem_compound_id>9903</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000763</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>5-Hydroxyindoleacetic acid</name>
  <synonyms><synonym>5-HIAA</synonym></synonyms>
  <chemical_formula>C10H9NO3</chemical_formula>
  <monisotopic_molecular_weight>191.058243</monisotopic_molecular_weight>
  <smiles>O=C(O)Cc1c[nH]c2ccc(O)cc12</smiles>
  <inchi>InChI=1S/C10H9NO3/c12-7-1-2-9-8(4-7)6(5-11-9)3-10(13)14/h1-2,4-5,11-12H,3H2,(H,13,14)</inchi>
  <inchikey>DUUGKQCEGZLZNO-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organoheterocyclic compounds</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C05635</kegg_id>
  <chebi_id>27823</chebi_id>
  <pubchem_compound_id>1826</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000765</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00765</accession></secondary_accessions>
  <name>Mannitol</name>
  <synonyms></synonyms>
  <chemical_formula>C6H14O6</chemical_formula>
  <monisotopic_molecular_weight>182.079038</monisotopic_molecular_weight>
  <smiles>OC[C@@H](O)[C@@H](O)[C@H](O)[C@H](O)CO</smiles>
  <inchi>InChI=1S/C6H14O6/c7-1-3(9)5(11)6(12)4(10)2-8/h3-12H,1-2H2/t3-,4-,5-,6-/m1/s1</inchi>
  <inchikey>FBPFZTCFMRRESA-KVTDHHQDSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic oxygen compounds</super_class>
    <class>Carbohydrates and carbohydrate conjugates</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00392</kegg_id>
  <chebi_id>16899</chebi_id>
  <pubchem_compound_id>6251</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000767</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Pseudouridine</name>
  <synonyms></synonyms>
  <chemical_formula>C9H12N2O6</chemical_formula>
  <monisotopic_molecular_weight>244.069536</monisotopic_molecular_weight>
  <smiles>O=c1[nH]cc([C@@H]2O[C@H](CO)[C@@H](O)[C@H]2O)c(=O)[nH]1</smiles>
  <inchi>InChI=1S/C9H12N2O6/c12-2-4-5(13)6(14)7(17-4)3-1-10-9(16)11-8(3)15/h1,4-7,12-14H,2H2,(H2,10,11,15,16)/t4-,5-,6-,7+/m1/s1</inchi>
  <inchikey>PTJWIQPHWPFNBW-GBNDHIKLSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Nucleosides, nucleotides, and analogues</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C02067</kegg_id>
  <chebi_id>17802</chebi_id>
  <pubchem_compound_id>15047</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000791</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00791</accession></secondary_accessions>
  <name>Octanoylcarnitine</name>
  <synonyms><synonym>Octanoyl-L-carnitine</synonym></synonyms>
  <chemical_formula>C15H29NO4</chemical_formula>
  <monisotopic_molecular_weight>287.209658</monisotopic_molecular_weight>
  <smiles>CCCCCCCC(=O)O[C@H](CC(=O)[O-])C[N+](C)(C)C</smiles>
  <inchi>InChI=1S/C15H29NO4/c1-5-6-7-8-9-10-15(19)20-13(11-14(17)18)12-16(2,3)4/h13H,5-12H2,1-4H3/t13-/m1/s1</inchi>
  <inchikey>CXTATJFJDMJMIY-CYBMUJFWSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Fatty Acyls</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C02838</kegg_id>
  <chebi_id>18102</chebi_id>
  <pubchem_compound_id>11953814</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000806</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Myristic acid</name>
  <synonyms></synonyms>
  <chemical_formula>C14H28O2</chemical_formula>
  <monisotopic_molecular_weight>228.208930</monisotopic_molecular_weight>
  <smiles>CCCCCCCCCCCCCC(=O)O</smiles>
  <inchi>InChI=1S/C14H28O2/c1-2-3-4-5-6-7-8-9-10-11-12-13-14(15)16/h2-13H2,1H3,(H,15,16)</inchi>
  <inchikey>TUNFSRHWOTWDNC-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Fatty Acyls</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C06424</kegg_id>
  <chebi_id>28875</chebi_id>
  <pubchem_compound_id>11005</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000812</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00812</accession></secondary_accessions>
  <name>N-Acetyl-L-aspartic acid</name>
  <synonyms><synonym>NAA</synonym></synonyms>
  <chemical_formula>C6H9NO5</chemical_formula>
  <monisotopic_molecular_weight>175.048072</monisotopic_molecular_weight>
  <smiles>CC(=O)N[C@@H](CC(=O)O)C(=O)O</smiles>
  <inchi>InChI=1S/C6H9NO5/c1-3(8)7-4(6(11)12)2-5(9)10/h4H,2H2,1H3,(H,7,8)(H,9,10)(H,11,12)/t4-/m0/s1</inchi>
  <inchikey>OTCCIMWXFLJLIA-BYPYZUCNSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>N-Acetyl-L-aspartic acid is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>240 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C01042</kegg_id>
  <chebi_id>21547</chebi_id>
  <pubchem_compound_id>65065</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000824</accession>
  <status>detected</status>
  <secondary_accessions><accession>HMDB00824</accession></secondary_accessions>
  <name>Propionylcarnitine</name>
  <synonyms><synonym>Propionyl-L-carnitine</synonym></synonyms>
  <chemical_formula>C10H19NO4</chemical_formula>
  <monisotopic_molecular_weight>217.131408</monisotopic_molecular_weight>
  <smiles>CCC(=O)O[C@H](CC(=O)[O-])C[N+](C)(C)C</smiles>
  <inchi>InChI=1S/C10H19NO4/c1-5-10(14)15-8(6-9(12)13)7-11(2,3)4/h8H,5-7H2,1-4H3/t8-/m1/s1</inchi>
  <inchikey>UFAHZIUFPNSHSL-MRVPVSSYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Fatty Acyls</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>53210</chebi_id>
  <pubchem_compound_id>188824</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000827</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Stearic acid</name>
  <synonyms><synonym>Octadecanoic acid</synonym></synonyms>
  <chemical_formula>C18H36O2</chemical_formula>
  <monisotopic_molecular_weight>284.271530</monisotopic_molecular_weight>
  <smiles>CCCCCCCCCCCCCCCCCC(=O)O</smiles>
  <inchi>InChI=1S/C18H36O2/c1-2-3-4-5-6-7-8-9-10-11-12-13-14-15-16-17-18(19)20/h2-17H2,1H3,(H,19,20)</inchi>
  <inchikey>QIQXTHQIDYTFRH-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Fatty Acyls</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C01530</kegg_id>
  <chebi_id>28842</chebi_id>
  <pubchem_compound_id>5281</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000848</accession>
  <status>detected</status>
  <secondary_accessions><accession>HMDB00848</accession></secondary_accessions>
  <name>Stearoylcarnitine</name>
  <synonyms><synonym>Stearoyl-L-carnitine</synonym></synonyms>
  <chemical_formula>C25H49NO4</chemical_formula>
  <monisotopic_molecular_weight>427.366159</monisotopic_molecular_weight>
  <smiles>CCCCCCCCCCCCCCCCCC(=O)O[C@H](CC(=O)[O-])C[N+](C)(C)C</smiles>
  <inchi>InChI=1S/C25H49NO4/c1-5-6-7-8-9-10-11-12-13-14-15-16-17-18-19-20-25(29)30-23(21-24(27)28)22-26(2,3)4/h23H,5-22H2,1-4H3/t23-/m1/s1</inchi>
  <inchikey>FNPHNLNTJNMAEE-HSZRJFAPSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Fatty Acyls</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>84644</chebi_id>
  <pubchem_compound_id>52922056</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000870</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Histamine</name>
  <synonyms></synonyms>
  <chemical_formula>C5H9N3</chemical_formula>
  <monisotopic_molecular_weight>111.079647</monisotopic_molecular_weight>
  <smiles>NCCc1c[nH]cn1</smiles>
  <inchi>InChI=1S/C5H9N3/c6-2-1-5-3-7-4-8-5/h3-4H,1-2,6H2,(H,7,8)</inchi>
  <inchikey>NTYJJOPFIAHURM-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic nitrogen compounds</super_class>
    <class>Organonitrogen compounds</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Saliva</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00388</kegg_id>
  <chebi_id>18295</chebi_id>
  <pubchem_compound_id>774</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000875</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Trigonelline</name>
  <synonyms></synonyms>
  <chemical_formula>C7H7NO2</chemical_formula>
  <monisotopic_molecular_weight>137.047678</monisotopic_molecular_weight>
  <smiles>C[n+]1cccc(C(=O)[O-])c1</smiles>
  <inchi>InChI=1S/C7H7NO2/c1-8-4-2-3-6(5-8)7(9)10/h2-5H,1H3</inchi>
  <inchikey>WWNNZCOKKKDOPX-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organoheterocyclic compounds</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Food</origin></origins></ontology>
  <kegg_id>C01004</kegg_id>
  <chebi_id>18123</chebi_id>
  <pubchem_compound_id>5570</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000876</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Cholecalciferol</name>
  <synonyms><synonym>Vitamin D3</synonym></synonyms>
  <chemical_formula>C27H44O</chemical_formula>
  <monisotopic_molecular_weight>384.339216</monisotopic_molecular_weight>
  <smiles>C=C1CC[C@H](O)C/C1=C/C=C1\CCC[C@]2(C)[C@@H]([C@H](C)CCCC(C)C)CC[C@@H]12</smiles>
  <inchi>InChI=1S/C27H44O/c1-19(2)8-6-9-21(4)25-15-16-26-22(10-7-17-27(25,26)5)12-13-23-18-24(28)14-11-20(23)3/h12-13,19,21,24-26,28H,3,6-11,14-18H2,1-2,4-5H3/b22-12+,23-13-/t21-,24+,25-,26+,27-/m1/s1</inchi>
  <inchikey>QYSXJUFSXHHAJI-YRZJJWOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Steroids and steroid derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C05443</kegg_id>
  <chebi_id>28940</chebi_id>
  <pubchem_compound_id>5280795</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000881</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Xanthurenic acid</name>
  <synonyms></synonyms>
  <chemical_formula>C10H7NO4</chemical_formula>
  <monisotopic_molecular_weight>205.037508</monisotopic_molecular_weight>
  <smiles>O=C(O)c1cc(O)c2cccc(O)c2n1</smiles>
  <inchi>InChI=1S/C10H7NO4/c12-7-3-1-2-5-8(13)4-6(10(14)15)11-9(5)7/h1-4,12H,(H,11,13)(H,14,15)</inchi>
  <inchikey>FBZONXHGGPHHIY-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organoheterocyclic compounds</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C02470</kegg_id>
  <chebi_id>10072</chebi_id>
  <pubchem_compound_id>5699</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000883</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00883</accession></secondary_accessions>
  <name>L-Valine</name>
  <synonyms><synonym>Valine</synonym><synonym>Val</synonym></synonyms>
  <chemical_formula>C5H11NO2</chemical_formula>
  <monisotopic_molecular_weight>117.078979</monisotopic_molecular_weight>
  <smiles>CC(C)[C@H](N)C(=O)O</smiles>
  <inchi>InChI=1S/C5H11NO2/c1-3(2)4(6)5(7)8/h3-4H,6H2,1-2H3,(H,7,8)/t4-/m0/s1</inchi>
  <inchikey>KZSNJWFQEVHDMF-BYPYZUCNSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>L-Valine is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>80 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C00183</kegg_id>
  <chebi_id>16414</chebi_id>
  <pubchem_compound_id>6287</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000885</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>CE(16:0)</name>
  <synonyms></synonyms>
  <chemical_formula>C43H76O2</chemical_formula>
  <monisotopic_molecular_weight>624.584532</monisotopic_molecular_weight>
  <smiles>CCCCCCCCCCCCCCCC(=O)O[C@H]1CC[C@@]2(C)C(=CC[C@H]3[C@@H]4CC[C@H]([C@H](C)CCCC(C)C)[C@@]4(C)CC[C@@H]32)C1</smiles>
  <inchi>InChI=1S/C43H76O2/c1-7-8-9-10-11-12-13-14-15-16-17-18-19-23-41(44)45-36-28-30-42(5)35(32-36)24-25-37-39-27-26-38(34(4)22-20-21-33(2)3)43(39,6)31-29-40(37)42/h24,33-34,36-40H,7-23,25-32H2,1-6H3/t34-,36+,37+,38-,39+,40+,42+,43-/m1/s1</inchi>
  <inchikey>BBJQPKLGPMQWBU-JADYGXMDSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Steroids and steroid derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C11251</kegg_id>
  <chebi_id>3663</chebi_id>
  <pubchem_compound_id>246520</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000895</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Acetylcholine</name>
  <synonyms></synonyms>
  <chemical_formula>C7H16NO2</chemical_formula>
  <monisotopic_molecular_weight>146.118104</monisotopic_molecular_weight>
  <smiles>CC(=O)OCC[N+](C)(C)C</smiles>
  <inchi>InChI=1S/C7H16NO2/c1-7(9)10-6-5-8(2,3)4/h5-6H2,1-4H3/q+1</inchi>
  <inchikey>OIPILFWXSMYKGL-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic nitrogen compounds</super_class>
    <class>Organonitrogen compounds</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Saliva</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C01996</kegg_id>
  <chebi_id>15355</chebi_id>
  <pubchem_compound_id>187</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000904</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00904</accession></secondary_accessions>
  <name>L-Citrulline</name>
  <synonyms><synonym>Citrulline</synonym></synonyms>
  <chemical_formula>C6H13N3O3</chemical_formula>
  <monisotopic_molecular_weight>175.095691</monisotopic_molecular_weight>
  <smiles>NC(=O)NCCC[C@H](N)C(=O)O</smiles>
  <inchi>InChI=1S/C6H13N3O3/c7-4(5(10)11)2-1-3-9-6(8)12/h4H,1-3,7H2,(H,10,11)(H3,8,9,12)/t4-/m0/s1</inchi>
  <inchikey>RHGKLRLOHDJJDR-BYPYZUCNSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>L-Citrulline is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>120 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C00327</kegg_id>
  <chebi_id>16349</chebi_id>
  <pubchem_compound_id>9750</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000925</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Trimethylamine N-oxide</name>
  <synonyms><synonym>TMAO</synonym></synonyms>
  <chemical_formula>C3H9NO</chemical_formula>
  <monisotopic_molecular_weight>75.068414</monisotopic_molecular_weight>
  <smiles>C[N+](C)(C)[O-]</smiles>
  <inchi>InChI=1S/C3H9NO/c1-4(2,3)5/h1-3H3</inchi>
  <inchikey>UYPYRKYUKCHHIB-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic nitrogen compounds</super_class>
    <class>Organonitrogen compounds</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Saliva</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C01104</kegg_id>
  <chebi_id>15724</chebi_id>
  <pubchem_compound_id>1145</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000929</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00929</accession></secondary_accessions>
  <name>L-Tryptophan</name>
  <synonyms><synonym>Tryptophan</synonym><synonym>Trp</synonym></synonyms>
  <chemical_formula>C11H12N2O2</chemical_formula>
  <monisotopic_molecular_weight>204.089878</monisotopic_molecular_weight>
  <smiles>N[C@@H](Cc1c[nH]c2ccccc12)C(=O)O</smiles>
  <inchi>InChI=1S/C11H12N2O2/c12-9(11(14)15)5-7-6-13-10-4-2-1-3-8(7)10/h1-4,6,9,13H,5,12H2,(H,14,15)/t9-/m0/s1</inchi>
  <inchikey>QIVBCDIJIAJPQS-VIFPVBQESA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>L-Tryptophan is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>120 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C00078</kegg_id>
  <chebi_id>16828</chebi_id>
  <pubchem_compound_id>6305</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000939</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>S-Adenosylhomocysteine</name>
  <synonyms><synonym>SAH</synonym></synonyms>
  <chemical_formula>C14H20N6O5S</chemical_formula>
  <monisotopic_molecular_weight>384.121589</monisotopic_molecular_weight>
  <smiles>Nc1ncnc2c1ncn2[C@@H]1O[C@H](CSCC[C@H](N)C(=O)O)[C@@H](O)[C@H]1O</smiles>
  <inchi>InChI=1S/C14H20N6O5S/c15-6(14(23)24)1-2-26-3-7-9(21)10(22)13(25-7)20-5-19-8-11(16)17-4-18-12(8)20/h4-7,9-10,13,21-22H,1-3,15H2,(H,23,24)(H2,16,17,18)/t6-,7+,9+,10+,13+/m0/s1</inchi>
  <inchikey>ZJUKTBDSGOFHSH-WFMPWKQPSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Nucleosides, nucleotides, and analogues</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00021</kegg_id>
  <chebi_id>16680</chebi_id>
  <pubchem_compound_id>439155</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000944</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Behenic acid</name>
  <synonyms></synonyms>
  <chemical_formula>C22H44O2</chemical_formula>
  <monisotopic_molecular_weight>340.334131</monisotopic_molecular_weight>
  <smiles>CCCCCCCCCCCCCCCCCCCCCC(=O)O</smiles>
  <inchi>InChI=1S/C22H44O2/c1-2-3-4-5-6-7-8-9-10-11-12-13-14-15-16-17-18-19-20-21-22(23)24/h2-21H2,1H3,(H,23,24)</inchi>
  <inchikey>UKMSUNONTOPOIO-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Fatty Acyls</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C08281</kegg_id>
  <chebi_id>28941</chebi_id>
  <pubchem_compound_id>8215</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000946</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Ursodeoxycholic acid</name>
  <synonyms><synonym>UDCA</synonym></synonyms>
  <chemical_formula>C24H40O4</chemical_formula>
  <monisotopic_molecular_weight>392.292660</monisotopic_molecular_weight>
  <smiles>C[C@H](CCC(=O)O)[C@H]1CC[C@H]2[C@@H]3[C@@H](O)C[C@@H]4C[C@H](O)CC[C@]4(C)[C@H]3CC[C@]12C</smiles>
  <inchi>InChI=1S/C24H40O4/c1-14(4-7-21(27)28)17-5-6-18-22-19(9-11-24(17,18)3)23(2)10-8-16(25)12-15(23)13-20(22)26/h14-20,22,25-26H,4-13H2,1-3H3,(H,27,28)/t14-,15+,16-,17-,18+,19+,20+,22+,23+,24-/m1/s1</inchi>
  <inchikey>RUDATBOHQWOJDD-UZVSRGJWSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Steroids and steroid derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Bile</biospecimen><biospecimen>Blood</biospecimen><biospecimen>Feces</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C07880</kegg_id>
  <chebi_id>9907</chebi_id>
  <pubchem_compound_id>31401</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000951</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Taurochenodeoxycholic acid</name>
  <synonyms><synonym>TCDCA</synonym></synonyms>
  <chemical_formula>C26H45NO6S</chemical_formula>
  <monisotopic_molecular_weight>499.296759</monisotopic_molecular_weight>
  <smiles>C[C@H](CCC(=O)NCCS(=O)(=O)O)[C@H]1CC[C@H]2[C@@H]3[C@H](O)C[C@@H]4C[C@H](O)CC[C@]4(C)[C@H]3CC[C@]12C</smiles>
  <inchi>InChI=1S/C26H45NO6S/c1-16(4-7-23(30)27-12-13-34(31,32)33)19-5-6-20-24-21(9-11-26(19,20)3)25(2)10-8-18(28)14-17(25)15-22(24)29/h16-22,24,28-29H,4-15H2,1-3H3,(H,27,30)(H,31,32,33)/t16-,17+,18-,19-,20+,21+,22-,24+,25+,26-/m1/s1</inchi>
  <inchikey>BHTRKEVKTKCXOH-BJLOMENOSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Steroids and steroid derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Bile</biospecimen><biospecimen>Blood</biospecimen><biospecimen>Feces</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C05465</kegg_id>
  <chebi_id>16525</chebi_id>
  <pubchem_compound_id>387316</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000965</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Hypotaurine</name>
  <synonyms></synonyms>
  <chemical_formula>C2H7NO2S</chemical_formula>
  <monisotopic_molecular_weight>109.019749</monisotopic_molecular_weight>
  <smiles>NCCS(=O)O</smiles>
  <inchi>InChI=1S/C2H7NO2S/c3-1-2-6(4)5/h1-3H2,(H,4,5)</inchi>
  <inchikey>VVIUBCNYACGLLV-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00519</kegg_id>
  <chebi_id>16668</chebi_id>
  <pubchem_compound_id>107812</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0000975</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB00975</accession></secondary_accessions>
  <name>Trehalose</name>
  <synonyms></synonyms>
  <chemical_formula>C12H22O11</chemical_formula>
  <monisotopic_molecular_weight>342.116212</monisotopic_molecular_weight>
  <smiles>OC[C@H]1O[C@H](O[C@H]2O[C@H](CO)[C@@H](O)[C@H](O)[C@H]2O)[C@H](O)[C@@H](O)[C@@H]1O</smiles>
  <inchi>InChI=1S/C12H22O11/c13-1-3-5(15)7(17)9(19)11(21-3)23-12-10(20)8(18)6(16)4(2-14)22-12/h3-20H,1-2H2/t3-,4-,5-,6-,7+,8+,9-,10-,11-,12-/m1/s1</inchi>
  <inchikey>HDTRYLNUVZCQOY-LIZSDCNHSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic oxygen compounds</super_class>
    <class>Carbohydrates and carbohydrate conjugates</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C01083</kegg_id>
  <chebi_id>16551</chebi_id>
  <pubchem_compound_id>7427</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001043</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Arachidonic acid</name>
  <synonyms></synonyms>
  <chemical_formula>C20H32O2</chemical_formula>
  <monisotopic_molecular_weight>304.240230</monisotopic_molecular_weight>
  <smiles>CCCCC/C=C\C/C=C\C/C=C\C/C=C\CCCC(=O)O</smiles>
  <inchi>InChI=1S/C20H32O2/c1-2-3-4-5-6-7-8-9-10-11-12-13-14-15-16-17-18-19-20(21)22/h6-7,9-10,12-13,15-16H,2-5,8,11,14,17-19H2,1H3,(H,21,22)/b7-6-,10-9-,13-12-,16-15-</inchi>
  <inchikey>YZXBAPSDXZZRGB-DOFZRALJSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Fatty Acyls</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00219</kegg_id>
  <chebi_id>15843</chebi_id>
  <pubchem_compound_id>444899</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001049</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>gamma-Glutamylcysteine</name>
  <synonyms></synonyms>
  <chemical_formula>C8H14N2O5S</chemical_formula>
  <monisotopic_molecular_weight>250.062343</monisotopic_molecular_weight>
  <smiles>N[C@@H](CCC(=O)N[C@@H](CS)C(=O)O)C(=O)O</smiles>
  <inchi>InChI=1S/C8H14N2O5S/c9-4(7(12)13)1-2-6(11)10-5(3-16)8(14)15/h4-5,16H,1-3,9H2,(H,10,11)(H,12,13)(H,14,15)/t4-,5-/m0/s1</inchi>
  <inchikey>RITKHVBHSGLULN-WHFBIAKZSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Peptides</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Feces</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00669</kegg_id>
  <chebi_id>17515</chebi_id>
  <pubchem_compound_id>123938</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001085</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Leukotriene B4</name>
  <synonyms><synonym>LTB4</synonym></synonyms>
  <chemical_formula>C20H32O4</chemical_formula>
  <monisotopic_molecular_weight>336.230060</monisotopic_molecular_weight>
  <smiles>CCCCC/C=C\C[C@@H](O)/C=C/C=C/C=C\[C@@H](O)CCCC(=O)O</smiles>
  <inchi>InChI=1S/C20H32O4/c1-2-3-4-5-6-9-13-18(21)14-10-7-8-11-15-19(22)16-12-17-20(23)24/h6-11,14-15,18-19,21-22H,2-5,12-13,16-17H2,1H3,(H,23,24)/b8-7+,9-6-,14-10+,15-11-/t18-,19-/m1/s1</inchi>
  <inchikey>VNYSSYRCGWBHLG-AMOLWHMGSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Fatty Acyls</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C02165</kegg_id>
  <chebi_id>15647</chebi_id>
  <pubchem_compound_id>5280492</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001112</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB01112</accession></secondary_accessions>
  <name>Glyceraldehyde 3-phosphate</name>
  <synonyms><synonym>GAP</synonym></synonyms>
  <chemical_formula>C3H7O6P</chemical_formula>
  <monisotopic_molecular_weight>169.998025</monisotopic_molecular_weight>
  <smiles>O=C[C@H](O)COP(=O)(O)O</smiles>
  <inchi>InChI=1S/C3H7O6P/c4-1-3(5)2-9-10(6,7)8/h1,3,5H,2H2,(H2,6,7,8)/t3-/m0/s1</inchi>
  <inchikey>LXJXRIRHZLFYRP-VKHMYHEASA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic oxygen compounds</super_class>
    <class>Carbohydrates and carbohydrate conjugates</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00118</kegg_id>
  <chebi_id>29052</chebi_id>
  <pubchem_compound_id>439168</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001123</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Anthranilic acid</name>
  <synonyms></synonyms>
  <chemical_formula>C7H7NO2</chemical_formula>
  <monisotopic_molecular_weight>137.047678</monisotopic_molecular_weight>
  <smiles>Nc1ccccc1C(=O)O</smiles>
  <inchi>InChI=1S/C7H7NO2/c8-6-4-2-1-3-5(6)7(9)10/h1-4H,8H2,(H,9,10)</inchi>
  <inchikey>RWZYAGGXGHYGMB-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Benzenoids</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00108</kegg_id>
  <chebi_id>30754</chebi_id>
  <pubchem_compound_id>227</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001138</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB01138</accession></secondary_accessions>
  <name>N-Acetyl-L-glutamic acid</name>
  <synonyms><synonym>N-Acetylglutamate</synonym></synonyms>
  <chemical_formula>C7H11NO5</chemical_formula>
  <monisotopic_molecular_weight>189.063722</monisotopic_molecular_weight>
  <smiles>CC(=O)N[C@@H](CCC(=O)O)C(=O)O</smiles>
  <inchi>InChI=1S/C7H11NO5/c1-4(9)8-5(7(12)13)2-3-6(10)11/h5H,2-3H2,1H3,(H,8,9)(H,10,11)(H,12,13)/t5-/m0/s1</inchi>
  <inchikey>RFMMMVDNIPUKGG-YFKPBYRVSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>N-Acetyl-L-glutamic acid is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>240 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C00624</kegg_id>
  <chebi_id>17533</chebi_id>
  <pubchem_compound_id>70914</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001149</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB01149</accession></secondary_accessions>
  <name>5-Aminolevulinic acid</name>
  <synonyms></synonyms>
  <chemical_formula>C5H9NO3</chemical_formula>
  <monisotopic_molecular_weight>131.058243</monisotopic_molecular_weight>
  <smiles>NCC(=O)CCC(=O)O</smiles>
  <inchi>InChI=1S/C5H9NO3/c6-3-4(7)1-2-5(8)9/h1-3,6H2,(H,8,9)</inchi>
  <inchikey>ZGXJTSGNIOSYLO-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>5-Aminolevulinic acid is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>210 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C00430</kegg_id>
  <chebi_id>17549</chebi_id>
  <pubchem_compound_id>137</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001173</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>5'-Methylthioadenosine</name>
  <synonyms><synonym>MTA</synonym></synonyms>
  <chemical_formula>C11H15N5O3S</chemical_formula>
  <monisotopic_molecular_weight>297.089560</monisotopic_molecular_weight>
  <smiles>CSC[C@H]1O[C@@H](n2cnc3c(N)ncnc32)[C@H](O)[C@@H]1O</smiles>
  <inchi>InChI=1S/C11H15N5O3S/c1-20-2-5-7(17)8(18)11(19-5)16-4-15-6-9(12)13-3-14-10(6)16/h3-5,7-8,11,17-18H,2H2,1H3,(H2,12,13,14)/t5-,7-,8-,11-/m1/s1</inchi>
  <inchikey>WUUGFSXJNOTRMR-IOSLPCCCSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Nucleosides, nucleotides, and analogues</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00170</kegg_id>
  <chebi_id>17509</chebi_id>
  <pubchem_compound_id>439176</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001201</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Guanosine diphosphate</name>
  <synonyms><synonym>GDP</synonym></synonyms>
  <chemical_formula>C10H15N5O11P2</chemical_formula>
  <monisotopic_molecular_weight>443.024330</monisotopic_molecular_weight>
  <smiles>Nc1nc2c(ncn2[C@@H]2O[C@H](COP(=O)(O)OP(=O)(O)O)[C@@H](O)[C@H]2O)c(=O)[nH]1</smiles>
  <inchi>InChI=1S/C10H15N5O11P2/c11-10-13-7-4(8(18)14-10)12-2-15(7)9-6(17)5(16)3(25-9)1-24-28(22,23)26-27(19,20)21/h2-3,5-6,9,16-17H,1H2,(H,22,23)(H2,19,20,21)(H3,11,13,14,18)/t3-,5-,6-,9-/m1/s1</inchi>
  <inchikey>QGWNDRXFNXRZMB-UUOKFMHZSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Nucleosides, nucleotides, and analogues</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00035</kegg_id>
  <chebi_id>17552</chebi_id>
  <pubchem_compound_id>8977</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001206</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Acetyl-CoA</name>
  <synonyms><synonym>Acetyl coenzyme A</synonym></synonyms>
  <chemical_formula>C23H38N7O17P3S</chemical_formula>
  <monisotopic_molecular_weight>809.125774</monisotopic_molecular_weight>
  <smiles>CC(=O)SCCNC(=O)CCNC(=O)[C@H](O)C(C)(C)COP(=O)(O)OP(=O)(O)OC[C@H]1O[C@@H](n2cnc3c(N)ncnc32)[C@H](O)[C@@H]1OP(=O)(O)O</smiles>
  <inchi>InChI=1S/C23H38N7O17P3S/c1-12(31)51-7-6-25-14(32)4-5-26-21(35)18(34)23(2,3)9-44-50(41,42)47-49(39,40)43-8-13-17(46-48(36,37)38)16(33)22(45-13)30-11-29-15-19(24)27-10-28-20(15)30/h10-11,13,16-18,22,33-34H,4-9H2,1-3H3,(H,25,32)(H,26,35)(H,39,40)(H,41,42)(H2,24,27,28)(H2,36,37,38)/t13-,16-,17-,18+,22-/m1/s1</inchi>
  <inchikey>ZSLZBFCDCINBPY-ZSJPKINUSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Nucleosides, nucleotides, and analogues</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00024</kegg_id>
  <chebi_id>15351</chebi_id>
  <pubchem_compound_id>444493</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001220</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Prostaglandin E2</name>
  <synonyms><synonym>PGE2</synonym></synonyms>
  <chemical_formula>C20H32O5</chemical_formula>
  <monisotopic_molecular_weight>352.224974</monisotopic_molecular_weight>
  <smiles>CCCCC[C@H](O)/C=C/[C@H]1[C@H](O)CC(=O)[C@@H]1C/C=C\CCCC(=O)O</smiles>
  <inchi>InChI=1S/C20H32O5/c1-2-3-6-9-15(21)12-13-17-16(18(22)14-19(17)23)10-7-4-5-8-11-20(24)25/h4,7,12-13,15-17,19,21,23H,2-3,5-6,8-11,14H2,1H3,(H,24,25)/b7-4-,13-12+/t15-,16+,17+,19+/m0/s1</inchi>
  <inchikey>XEYBRNLFEZDVAW-ARSRFYASSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Fatty Acyls</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00584</kegg_id>
  <chebi_id>15551</chebi_id>
  <pubchem_compound_id>5280360</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001248</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>FAD</name>
  <synonyms><synonym>Flavin adenine dinucleotide</synonym></synonyms>
  <chemical_formula>C27H33N9O15P2</chemical_formula>
  <monisotopic_molecular_weight>785.157135</monisotopic_molecular_weight>
  <smiles>Cc1cc2nc3c(=O)[nH]c(=O)nc-3n(C[C@H](O)[C@H](O)[C@H](O)COP(=O)(O)OP(=O)(O)OC[C@H]3O[C@@H](n4cnc5c(N)ncnc54)[C@H](O)[C@@H]3O)c2cc1C</smiles>
  <inchi>InChI=1S/C27H33N9O15P2/c1-10-3-12-13(4-11(10)2)35(24-18(32-12)25(42)34-27(43)33-24)5-14(37)19(39)15(38)6-48-52(44,45)51-53(46,47)49-7-16-20(40)21(41)26(50-16)36-9-31-17-22(28)29-8-30-23(17)36/h3-4,8-9,14-16,19-21,26,37-41H,5-7H2,1-2H3,(H,44,45)(H,46,47)(H2,28,29,30)(H,34,42,43)/t14-,15+,16+,19-,20+,21+,26+/m0/s1</inchi>
  <inchikey>VWWQXMAJTJZDQX-UYBVJOGSSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Nucleosides, nucleotides, and analogues</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00016</kegg_id>
  <chebi_id>16238</chebi_id>
  <pubchem_compound_id>643975</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001251</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Lanosterol</name>
  <synonyms></synonyms>
  <chemical_formula>C30H50O</chemical_formula>
  <monisotopic_molecular_weight>426.386166</monisotopic_molecular_weight>
  <smiles>CC(C)=CCC[C@@H](C)[C@H]1CC[C@@]2(C)C3=C(CC[C@]12C)[C@@]1(C)CC[C@H](O)C(C)(C)[C@@H]1CC3</smiles>
  <inchi>InChI=1S/C30H50O/c1-20(2)10-9-11-21(3)22-14-18-30(8)24-12-13-25-27(4,5)26(31)16-17-28(25,6)23(24)15-19-29(22,30)7/h10,21-22,25-26,31H,9,11-19H2,1-8H3/t21-,22-,25+,26+,28-,29-,30+/m1/s1</inchi>
  <inchikey>CAHGCLMLTWQZNJ-BQNIITSRSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Steroids and steroid derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C01724</kegg_id>
  <chebi_id>16521</chebi_id>
  <pubchem_compound_id>246983</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001256</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Spermine</name>
  <synonyms></synonyms>
  <chemical_formula>C10H26N4</chemical_formula>
  <monisotopic_molecular_weight>202.215747</monisotopic_molecular_weight>
  <smiles>NCCCNCCCCNCCCN</smiles>
  <inchi>InChI=1S/C10H26N4/c11-5-3-9-13-7-1-2-8-14-10-4-6-12/h13-14H,1-12H2</inchi>
  <inchikey>PFNFFQXMRSDOHW-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic nitrogen compounds</super_class>
    <class>Organonitrogen compounds</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Saliva</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00750</kegg_id>
  <chebi_id>15746</chebi_id>
  <pubchem_compound_id>1103</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001257</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Spermidine</name>
  <synonyms></synonyms>
  <chemical_formula>C7H19N3</chemical_formula>
  <monisotopic_molecular_weight>145.157898</monisotopic_molecular_weight>
  <smiles>NCCCCNCCCN</smiles>
  <inchi>InChI=1S/C7H19N3/c8-4-1-2-6-10-7-3-5-9/h10H,1-9H2</inchi>
  <inchikey>ATHGHQPFGPMSJY-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic nitrogen compounds</super_class>
    <class>Organonitrogen compounds</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Saliva</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00315</kegg_id>
  <chebi_id>16610</chebi_id>
  <pubchem_compound_id>1102</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001273</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Guanosine triphosphate</name>
  <synonyms><synonym>GTP</synonym></synonyms>
  <chemical_formula>C10H16N5O14P3</chemical_formula>
  <monisotopic_molecular_weight>522.990660</monisotopic_molecular_weight>
  <smiles>Nc1nc2c(ncn2[C@@H]2O[C@H](COP(=O)(O)OP(=O)(O)OP(=O)(O)O)[C@@H](O)[C@H]2O)c(=O)[nH]1</smiles>
  <inchi>InChI=1S/C10H16N5O14P3/c11-10-13-7-4(8(18)14-10)12-2-15(7)9-6(17)5(16)3(27-9)1-26-31(22,23)29-32(24,25)28-30(19,20)21/h2-3,5-6,9,16-17H,1H2,(H,22,23)(H,24,25)(H2,19,20,21)(H3,11,13,14,18)/t3-,5-,6-,9-/m1/s1</inchi>
  <inchikey>XKMLYUALXHKNFT-UUOKFMHZSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Nucleosides, nucleotides, and analogues</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00044</kegg_id>
  <chebi_id>15996</chebi_id>
  <pubchem_compound_id>6830</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001316</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB01316</accession></secondary_accessions>
  <name>6-Phosphogluconic acid</name>
  <synonyms></synonyms>
  <chemical_formula>C6H13O10P</chemical_formula>
  <monisotopic_molecular_weight>276.024633</monisotopic_molecular_weight>
  <smiles>O=C(O)[C@H](O)[C@@H](O)[C@H](O)[C@H](O)COP(=O)(O)O</smiles>
  <inchi>InChI=1S/C6H13O10P/c7-2(1-16-17(13,14)15)3(8)4(9)5(10)6(11)12/h2-5,7-10H,1H2,(H,11,12)(H2,13,14,15)/t2-,3-,4+,5-/m1/s1</inchi>
  <inchikey>BIRSGZKFKXLSJQ-SQOUGZDYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic oxygen compounds</super_class>
    <class>Carbohydrates and carbohydrate conjugates</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00345</kegg_id>
  <chebi_id>48928</chebi_id>
  <pubchem_compound_id>91493</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001341</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Adenosine diphosphate</name>
  <synonyms><synonym>ADP</synonym></synonyms>
  <chemical_formula>C10H15N5O10P2</chemical_formula>
  <monisotopic_molecular_weight>427.029415</monisotopic_molecular_weight>
  <smiles>Nc1ncnc2c1ncn2[C@@H]1O[C@H](COP(=O)(O)OP(=O)(O)O)[C@@H](O)[C@H]1O</smiles>
  <inchi>InChI=1S/C10H15N5O10P2/c11-8-5-9(13-2-12-8)15(3-14-5)10-7(17)6(16)4(24-10)1-23-27(21,22)25-26(18,19)20/h2-4,6-7,10,16-17H,1H2,(H,21,22)(H2,11,12,13)(H2,18,19,20)/t4-,6-,7-,10-/m1/s1</inchi>
  <inchikey>XTWYTFMLZFPYCI-KQYNXXCUSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Nucleosides, nucleotides, and analogues</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00008</kegg_id>
  <chebi_id>16761</chebi_id>
  <pubchem_compound_id>6022</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001348</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>SM(d18:1/18:0)</name>
  <synonyms></synonyms>
  <chemical_formula>C41H83N2O6P</chemical_formula>
  <monisotopic_molecular_weight>730.598875</monisotopic_molecular_weight>
  <smiles>CCCCCCCCCCCCC/C=C/[C@@H](O)[C@H](COP(=O)([O-])OCC[N+](C)(C)C)NC(=O)CCCCCCCCCCCCCCCCC</smiles>
  <inchi>InChI=1S/C41H83N2O6P/c1-6-8-10-12-14-16-18-20-21-23-25-27-29-31-33-35-41(45)42-39(38-49-50(46,47)48-37-36-43(3,4)5)40(44)34-32-30-28-26-24-22-19-17-15-13-11-9-7-2/h32,34,39-40,44H,6-31,33,35-38H2,1-5H3,(H-,42,45,46,47)/b34-32+/t39-,40+/m0/s1</inchi>
  <inchikey>LKQLRGMMMAHREN-YJFXYUILSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Sphingolipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>83358</chebi_id>
  <pubchem_compound_id>6453725</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001388</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>alpha-Linolenic acid</name>
  <synonyms></synonyms>
  <chemical_formula>C18H30O2</chemical_formula>
  <monisotopic_molecular_weight>278.224580</monisotopic_molecular_weight>
  <smiles>CC/C=C\C/C=C\C/C=C\CCCCCCCC(=O)O</smiles>
  <inchi>InChI=1S/C18H30O2/c1-2-3-4-5-6-7-8-9-10-11-12-13-14-15-16-17-18(19)20/h3-4,6-7,9-10H,2,5,8,11-17H2,1H3,(H,19,20)/b4-3-,7-6-,10-9-</inchi>
  <inchikey>DTOSIQBPPRVQHS-PDBXOOCHSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Fatty Acyls</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C06427</kegg_id>
  <chebi_id>27432</chebi_id>
  <pubchem_compound_id>5280934</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001389</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Melatonin</name>
  <synonyms></synonyms>
  <chemical_formula>C13H16N2O2</chemical_formula>
  <monisotopic_molecular_weight>232.121178</monisotopic_molecular_weight>
  <smiles>COc1ccc2[nH]cc(CCNC(C)=O)c2c1</smiles>
  <inchi>InChI=1S/C13H16N2O2/c1-9(16)14-6-5-10-8-15-13-4-3-11(17-2)7-12(10)13/h3-4,7-8,15H,5-6H2,1-2H3,(H,14,16)</inchi>
  <inchikey>DRLFMBDRBRZALE-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organoheterocyclic compounds</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C01598</kegg_id>
  <chebi_id>16796</chebi_id>
  <pubchem_compound_id>896</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001397</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Guanosine monophosphate</name>
  <synonyms><synonym>GMP</synonym></synonyms>
  <chemical_formula>C10H14N5O8P</chemical_formula>
  <monisotopic_molecular_weight>363.057999</monisotopic_molecular_weight>
  <smiles>Nc1nc2c(ncn2[C@@H]2O[C@H](COP(=O)(O)O)[C@@H](O)[C@H]2O)c(=O)[nH]1</smiles>
  <inchi>InChI=1S/C10H14N5O8P/c11-10-13-7-4(8(18)14-10)12-2-15(7)9-6(17)5(16)3(23-9)1-22-24(19,20)21/h2-3,5-6,9,16-17H,1H2,(H2,19,20,21)(H3,11,13,14,18)/t3-,5-,6-,9-/m1/s1</inchi>
  <inchikey>RQFCJASXJCIDSX-UUOKFMHZSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Nucleosides, nucleotides, and analogues</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00144</kegg_id>
  <chebi_id>17345</chebi_id>
  <pubchem_compound_id>6804</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001401</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB01401</accession></secondary_accessions>
  <name>Glucose 6-phosphate</name>
  <synonyms><synonym>G6P</synonym></synonyms>
  <chemical_formula>C6H13O9P</chemical_formula>
  <monisotopic_molecular_weight>260.029719</monisotopic_molecular_weight>
  <smiles>O=P(O)(O)OC[C@H]1OC(O)[C@H](O)[C@@H](O)[C@@H]1O</smiles>
  <inchi>InChI=1S/C6H13O9P/c7-3-2(1-14-16(11,12)13)15-6(10)5(9)4(3)8/h2-10H,1H2,(H2,11,12,13)/t2-,3-,4+,5-,6?/m1/s1</inchi>
  <inchikey>NBSCHQHZLSJFNQ-GASJEMHNSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic oxygen compounds</super_class>
    <class>Carbohydrates and carbohydrate conjugates</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00092</kegg_id>
  <chebi_id>4170</chebi_id>
  <pubchem_compound_id>5958</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001406</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Nicotinamide</name>
  <synonyms><synonym>Niacinamide</synonym></synonyms>
  <chemical_formula>C6H6N2O</chemical_formula>
  <monisotopic_molecular_weight>122.048013</monisotopic_molecular_weight>
  <smiles>NC(=O)c1cccnc1</smiles>
  <inchi>InChI=1S/C6H6N2O/c7-6(9)5-2-1-3-8-4-5/h1-4H,(H2,7,9)</inchi>
  <inchikey>DFPAKSUCGFBDDF-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organoheterocyclic compounds</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00153</kegg_id>
  <chebi_id>17154</chebi_id>
  <pubchem_compound_id>936</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001414</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Putrescine</name>
  <synonyms><synonym>1,4-Diaminobutane</synonym></synonyms>
  <chemical_formula>C4H12N2</chemical_formula>
  <monisotopic_molecular_weight>88.100048</monisotopic_molecular_weight>
  <smiles>NCCCCN</smiles>
  <inchi>InChI=1S/C4H12N2/c5-3-1-2-4-6/h1-6H2</inchi>
  <inchikey>KIDHWZJUCRJVML-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic nitrogen compounds</super_class>
    <class>Organonitrogen compounds</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Saliva</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00134</kegg_id>
  <chebi_id>17148</chebi_id>
  <pubchem_compound_id>1045</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001423</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Coenzyme A</name>
  <synonyms><synonym>CoA</synonym></synonyms>
  <chemical_formula>C21H36N7O16P3S</chemical_formula>
  <monisotopic_molecular_weight>767.115209</monisotopic_molecular_weight>
  <smiles>CC(C)(COP(=O)(O)OP(=O)(O)OC[C@H]1O[C@@H](n2cnc3c(N)ncnc32)[C@H](O)[C@@H]1OP(=O)(O)O)[C@@H](O)C(=O)NCCC(=O)NCCS</smiles>
  <inchi>InChI=1S/C21H36N7O16P3S/c1-21(2,16(31)19(32)24-4-3-12(29)23-5-6-48)8-41-47(38,39)44-46(36,37)40-7-11-15(43-45(33,34)35)14(30)20(42-11)28-10-27-13-17(22)25-9-26-18(13)28/h9-11,14-16,20,30-31,48H,3-8H2,1-2H3,(H,23,29)(H,24,32)(H,36,37)(H,38,39)(H2,22,25,26)(H2,33,34,35)/t11-,14-,15-,16+,20-/m1/s1</inchi>
  <inchikey>RGJOEKWQDUBAIZ-IBOSZNHHSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Nucleosides, nucleotides, and analogues</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00010</kegg_id>
  <chebi_id>15346</chebi_id>
  <pubchem_compound_id>87642</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001432</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Agmatine</name>
  <synonyms></synonyms>
  <chemical_formula>C5H14N4</chemical_formula>
  <monisotopic_molecular_weight>130.121846</monisotopic_molecular_weight>
  <smiles>N=C(N)NCCCCN</smiles>
  <inchi>InChI=1S/C5H14N4/c6-3-1-2-4-9-5(7)8/h1-4,6H2,(H4,7,8,9)</inchi>
  <inchikey>QYPPJABKJHAVHS-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic nitrogen compounds</super_class>
    <class>Organonitrogen compounds</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Saliva</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00179</kegg_id>
  <chebi_id>17431</chebi_id>
  <pubchem_compound_id>199</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001473</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB01473</accession></secondary_accessions>
  <name>Dihydroxyacetone phosphate</name>
  <synonyms><synonym>DHAP</synonym></synonyms>
  <chemical_formula>C3H7O6P</chemical_formula>
  <monisotopic_molecular_weight>169.998025</monisotopic_molecular_weight>
  <smiles>O=C(CO)COP(=O)(O)O</smiles>
  <inchi>InChI=1S/C3H7O6P/c4-1-3(5)2-9-10(6,7)8/h4H,1-2H2,(H2,6,7,8)</inchi>
  <inchikey>GNGACRATGGDKBX-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic oxygen compounds</super_class>
    <class>Carbohydrates and carbohydrate conjugates</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00111</kegg_id>
  <chebi_id>16108</chebi_id>
  <pubchem_compound_id>668</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001487</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>NADH</name>
  <synonyms></synonyms>
  <chemical_formula>C21H29N7O14P2</chemical_formula>
  <monisotopic_molecular_weight>665.124772</monisotopic_molecular_weight>
  <smiles>NC(=O)C1=CN([C@@H]2O[C@H](COP(=O)(O)OP(=O)(O)OC[C@H]3O[C@@H](n4cnc5c(N)ncnc54)[C@H](O)[C@@H]3O)[C@@H](O)[C@H]2O)C=CC1</smiles>
  <inchi>InChI=1S/C21H29N7O14P2/c22-17-12-19(25-7-24-17)28(8-26-12)21-16(32)14(30)11(41-21)6-39-44(36,37)42-43(34,35)38-5-10-13(29)15(31)20(40-10)27-3-1-2-9(4-27)18(23)33/h1,3-4,7-8,10-11,13-16,20-21,29-32H,2,5-6H2,(H2,23,33)(H,34,35)(H,36,37)(H2,22,24,25)/t10-,11-,13-,14-,15-,16-,20-,21-/m1/s1</inchi>
  <inchikey>BOPGDPNILDQYTO-NNYOXOHSSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Nucleosides, nucleotides, and analogues</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00004</kegg_id>
  <chebi_id>16908</chebi_id>
  <pubchem_compound_id>439153</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001488</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Nicotinic acid</name>
  <synonyms><synonym>Niacin</synonym><synonym>Vitamin B3</synonym></synonyms>
  <chemical_formula>C6H5NO2</chemical_formula>
  <monisotopic_molecular_weight>123.032028</monisotopic_molecular_weight>
  <smiles>O=C(O)c1cccnc1</smiles>
  <inchi>InChI=1S/C6H5NO2/c8-6(9)5-2-1-3-7-4-5/h1-4H,(H,8,9)</inchi>
  <inchikey>PVNIIMVLHYAWGP-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organoheterocyclic compounds</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00253</kegg_id>
  <chebi_id>15940</chebi_id>
  <pubchem_compound_id>938</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001491</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Pyridoxal phosphate</name>
  <synonyms><synonym>PLP</synonym></synonyms>
  <chemical_formula>C8H10NO6P</chemical_formula>
  <monisotopic_molecular_weight>247.024574</monisotopic_molecular_weight>
  <smiles>Cc1ncc(COP(=O)(O)O)c(C=O)c1O</smiles>
  <inchi>InChI=1S/C8H10NO6P/c1-5-8(11)7(3-10)6(2-9-5)4-15-16(12,13)14/h2-3,11H,4H2,1H3,(H2,12,13,14)</inchi>
  <inchikey>NGVDGCNFYWLIFO-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organoheterocyclic compounds</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00018</kegg_id>
  <chebi_id>18405</chebi_id>
  <pubchem_compound_id>1051</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001511</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB01511</accession></secondary_accessions>
  <name>Phosphocreatine</name>
  <synonyms><synonym>Creatine phosphate</synonym></synonyms>
  <chemical_formula>C4H10N3O5P</chemical_formula>
  <monisotopic_molecular_weight>211.035807</monisotopic_molecular_weight>
  <smiles>CN(CC(=O)O)C(=N)NP(=O)(O)O</smiles>
  <inchi>InChI=1S/C4H10N3O5P/c1-7(2-3(8)9)4(5)6-13(10,11)12/h2H2,1H3,(H,8,9)(H4,5,6,10,11,12)</inchi>
  <inchikey>DRBBFCLWYRJSJZ-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>Phosphocreatine is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>150 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C02305</kegg_id>
  <chebi_id>17287</chebi_id>
  <pubchem_compound_id>587</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001539</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB01539</accession></secondary_accessions>
  <name>Asymmetric dimethylarginine</name>
  <synonyms><synonym>ADMA</synonym></synonyms>
  <chemical_formula>C8H18N4O2</chemical_formula>
  <monisotopic_molecular_weight>202.142976</monisotopic_molecular_weight>
  <smiles>CN(C)C(=N)NCCC[C@H](N)C(=O)O</smiles>
  <inchi>InChI=1S/C8H18N4O2/c1-12(2)8(10)11-5-3-4-6(9)7(13)14/h6H,3-5,9H2,1-2H3,(H2,10,11)(H,13,14)/t6-/m0/s1</inchi>
  <inchikey>YDGMGEXADBMOMJ-LURJTMIESA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>Asymmetric dimethylarginine is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>270 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C03626</kegg_id>
  <chebi_id>17929</chebi_id>
  <pubchem_compound_id>123831</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001545</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Pyridoxal</name>
  <synonyms></synonyms>
  <chemical_formula>C8H9NO3</chemical_formula>
  <monisotopic_molecular_weight>167.058243</monisotopic_molecular_weight>
  <smiles>Cc1ncc(CO)c(C=O)c1O</smiles>
  <inchi>InChI=1S/C8H9NO3/c1-5-8(12)7(4-11)6(3-10)2-9-5/h2,4,10,12H,3H2,1H3</inchi>
  <inchikey>RADKZDMFGJYCBB-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organoheterocyclic compounds</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00250</kegg_id>
  <chebi_id>17310</chebi_id>
  <pubchem_compound_id>1050</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001547</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Corticosterone</name>
  <synonyms></synonyms>
  <chemical_formula>C21H30O4</chemical_formula>
  <monisotopic_molecular_weight>346.214409</monisotopic_molecular_weight>
  <smiles>C[C@]12C[C@H](O)[C@H]3[C@@H](CCC4=CC(=O)CC[C@@]43C)[C@@H]1CC[C@@H]2C(=O)CO</smiles>
  <inchi>InChI=1S/C21H30O4/c1-20-8-7-13(23)9-12(20)3-4-14-15-5-6-16(18(25)11-22)21(15,2)10-17(24)19(14)20/h9,14-17,19,22,24H,3-8,10-11H2,1-2H3/t14-,15-,16+,17-,19+,20-,21-/m0/s1</inchi>
  <inchikey>OMFXVFTZEKFJBZ-HJTSIMOOSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Steroids and steroid derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C02140</kegg_id>
  <chebi_id>16827</chebi_id>
  <pubchem_compound_id>5753</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001565</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Phosphocholine</name>
  <synonyms><synonym>Choline phosphate</synonym></synonyms>
  <chemical_formula>C5H15NO4P</chemical_formula>
  <monisotopic_molecular_weight>184.073870</monisotopic_molecular_weight>
  <smiles>C[N+](C)(C)CCOP(=O)(O)O</smiles>
  <inchi>InChI=1S/C5H14NO4P/c1-6(2,3)4-5-10-11(7,8)9/h4-5H2,1-3H3,(H-,7,8,9)/p+1</inchi>
  <inchikey>YHHSONZFOIEMCP-UHFFFAOYSA-O</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic nitrogen compounds</super_class>
    <class>Organonitrogen compounds</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Saliva</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00588</kegg_id>
  <chebi_id>18132</chebi_id>
  <pubchem_compound_id>1014</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001586</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB01586</accession></secondary_accessions>
  <name>Glucose 1-phosphate</name>
  <synonyms><synonym>G1P</synonym></synonyms>
  <chemical_formula>C6H13O9P</chemical_formula>
  <monisotopic_molecular_weight>260.029719</monisotopic_molecular_weight>
  <smiles>O=P(O)(O)O[C@H]1O[C@H](CO)[C@@H](O)[C@H](O)[C@H]1O</smiles>
  <inchi>InChI=1S/C6H13O9P/c7-1-2-3(8)4(9)5(10)6(14-2)15-16(11,12)13/h2-10H,1H2,(H2,11,12,13)/t2-,3-,4+,5-,6-/m1/s1</inchi>
  <inchikey>HXXFSFRBOHSIMQ-VFUOTHLCSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic oxygen compounds</super_class>
    <class>Carbohydrates and carbohydrate conjugates</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00103</kegg_id>
  <chebi_id>29042</chebi_id>
  <pubchem_compound_id>65533</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001830</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Progesterone</name>
  <synonyms></synonyms>
  <chemical_formula>C21H30O2</chemical_formula>
  <monisotopic_molecular_weight>314.224580</monisotopic_molecular_weight>
  <smiles>CC(=O)[C@H]1CC[C@H]2[C@@H]3CCC4=CC(=O)CC[C@]4(C)[C@H]3CC[C@]12C</smiles>
  <inchi>InChI=1S/C21H30O2/c1-13(22)17-6-7-18-16-5-4-14-12-15(23)8-10-20(14,2)19(16)9-11-21(17,18)3/h12,16-19H,4-11H2,1-3H3/t16-,17+,18-,19-,20-,21+/m0/s1</inchi>
  <inchikey>RJKFOVLPORLFTN-LEKSSAKUSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Steroids and steroid derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00410</kegg_id>
  <chebi_id>17026</chebi_id>
  <pubchem_compound_id>5994</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001847</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB01847</accession></secondary_accessions>
  <name>Caffeine</name>
  <synonyms><synonym>1,3,7-Trimethylxanthine</synonym></synonyms>
  <chemical_formula>C8H10N4O2</chemical_formula>
  <monisotopic_molecular_weight>194.080376</monisotopic_molecular_weight>
  <smiles>Cn1c(=O)c2c(ncn2C)n(C)c1=O</smiles>
  <inchi>InChI=1S/C8H10N4O2/c1-10-4-9-6-5(10)7(13)12(3)8(14)11(6)2/h4H,1-3H3</inchi>
  <inchikey>RYYVLZVUVIJVGH-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organoheterocyclic compounds</super_class>
    <class>Purines and purine derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Saliva</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Food</origin></origins></ontology>
  <kegg_id>C07481</kegg_id>
  <chebi_id>27732</chebi_id>
  <pubchem_compound_id>2519</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001852</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Retinoic acid</name>
  <synonyms><synonym>Tretinoin</synonym></synonyms>
  <chemical_formula>C20H28O2</chemical_formula>
  <monisotopic_molecular_weight>300.208930</monisotopic_molecular_weight>
  <smiles>CC1=C(/C=C/C(C)=C/C=C/C(C)=C/C(=O)O)C(C)(C)CCC1</smiles>
  <inchi>InChI=1S/C20H28O2/c1-15(8-6-9-16(2)14-19(21)22)11-12-18-17(3)10-7-13-20(18,4)5/h6,8-9,11-12,14H,7,10,13H2,1-5H3,(H,21,22)/b9-6+,12-11+,15-8+,16-14+</inchi>
  <inchikey>SHGAZHPCJJPHSC-YCNIQYBTSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Prenol lipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00777</kegg_id>
  <chebi_id>15367</chebi_id>
  <pubchem_compound_id>444795</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001859</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Paracetamol</name>
  <synonyms><synonym>Acetaminophen</synonym></synonyms>
  <chemical_formula>C8H9NO2</chemical_formula>
  <monisotopic_molecular_weight>151.063329</monisotopic_molecular_weight>
  <smiles>CC(=O)Nc1ccc(O)cc1</smiles>
  <inchi>InChI=1S/C8H9NO2/c1-6(10)9-7-2-4-8(11)5-3-7/h2-5,11H,1H3,(H,9,10)</inchi>
  <inchikey>RZVAJINKPMORJF-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class/>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Drug</origin></origins></ontology>
  <kegg_id>C06804</kegg_id>
  <chebi_id>46195</chebi_id>
  <pubchem_compound_id>1983</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001860</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB01860</accession></secondary_accessions>
  <name>Paraxanthine</name>
  <synonyms><synonym>1,7-Dimethylxanthine</synonym></synonyms>
  <chemical_formula>C7H8N4O2</chemical_formula>
  <monisotopic_molecular_weight>180.064725</monisotopic_molecular_weight>
  <smiles>Cn1c(=O)[nH]c2ncn(C)c2c1=O</smiles>
  <inchi>InChI=1S/C7H8N4O2/c1-10-3-8-5-4(10)6(12)11(2)7(13)9-5/h3H,1-2H3,(H,9,13)</inchi>
  <inchikey>QUNWUDVFRNGTCO-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organoheterocyclic compounds</super_class>
    <class>Purines and purine derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Saliva</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C13747</kegg_id>
  <chebi_id>25858</chebi_id>
  <pubchem_compound_id>4687</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001870</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Benzoic acid</name>
  <synonyms><synonym>Benzoate</synonym></synonyms>
  <chemical_formula>C7H6O2</chemical_formula>
  <monisotopic_molecular_weight>122.036779</monisotopic_molecular_weight>
  <smiles>O=C(O)c1ccccc1</smiles>
  <inchi>InChI=1S/C7H6O2/c8-7(9)6-4-2-1-3-5-6/h1-5H,(H,8,9)</inchi>
  <inchikey>WPYMKLBDIGXBTP-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Benzenoids</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00180</kegg_id>
  <chebi_id>30746</chebi_id>
  <pubchem_compound_id>243</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001879</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Aspirin</name>
  <synonyms><synonym>Acetylsalicylic acid</synonym></synonyms>
  <chemical_formula>C9H8O4</chemical_formula>
  <monisotopic_molecular_weight>180.042259</monisotopic_molecular_weight>
  <smiles>CC(=O)Oc1ccccc1C(=O)O</smiles>
  <inchi>InChI=1S/C9H8O4/c1-6(10)13-8-5-3-2-4-7(8)9(11)12/h2-5H,1H3,(H,11,12)</inchi>
  <inchikey>BSYNRYMUTXBXSQ-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class/>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Drug</origin></origins></ontology>
  <kegg_id>C01405</kegg_id>
  <chebi_id>15365</chebi_id>
  <pubchem_compound_id>2244</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001889</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB01889</accession></secondary_accessions>
  <name>Theophylline</name>
  <synonyms><synonym>1,3-Dimethylxanthine</synonym></synonyms>
  <chemical_formula>C7H8N4O2</chemical_formula>
  <monisotopic_molecular_weight>180.064725</monisotopic_molecular_weight>
  <smiles>Cn1c(=O)c2[nH]cnc2n(C)c1=O</smiles>
  <inchi>InChI=1S/C7H8N4O2/c1-10-5-4(8-3-9-5)6(12)11(2)7(10)13/h3H,1-2H3,(H,8,9)</inchi>
  <inchikey>ZFXYFBGIUFBOJW-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organoheterocyclic compounds</super_class>
    <class>Purines and purine derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Saliva</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C07130</kegg_id>
  <chebi_id>28177</chebi_id>
  <pubchem_compound_id>2153</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001893</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>alpha-Tocopherol</name>
  <synonyms><synonym>Vitamin E</synonym></synonyms>
  <chemical_formula>C29H50O2</chemical_formula>
  <monisotopic_molecular_weight>430.381081</monisotopic_molecular_weight>
  <smiles>Cc1c(C)c2c(c(C)c1O)CC[C@@](C)(CCC[C@H](C)CCC[C@H](C)CCCC(C)C)O2</smiles>
  <inchi>InChI=1S/C29H50O2/c1-20(2)12-9-13-21(3)14-10-15-22(4)16-11-18-29(8)19-17-26-25(7)27(30)23(5)24(6)28(26)31-29/h20-22,30H,9-19H2,1-8H3/t21-,22-,29-/m1/s1</inchi>
  <inchikey>GVJHHUAWPYXKBD-IEOSBIPESA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Prenol lipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C02477</kegg_id>
  <chebi_id>18145</chebi_id>
  <pubchem_compound_id>14985</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001895</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Salicylic acid</name>
  <synonyms></synonyms>
  <chemical_formula>C7H6O3</chemical_formula>
  <monisotopic_molecular_weight>138.031694</monisotopic_molecular_weight>
  <smiles>O=C(O)c1ccccc1O</smiles>
  <inchi>InChI=1S/C7H6O3/c8-6-4-2-1-3-5(6)7(9)10/h1-4,8H,(H,9,10)</inchi>
  <inchikey>YGSDEFSMJLZEOE-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Benzenoids</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00805</kegg_id>
  <chebi_id>16914</chebi_id>
  <pubchem_compound_id>338</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001921</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Metformin</name>
  <synonyms></synonyms>
  <chemical_formula>C4H11N5</chemical_formula>
  <monisotopic_molecular_weight>129.101445</monisotopic_molecular_weight>
  <smiles>CN(C)C(=N)NC(=N)N</smiles>
  <inchi>InChI=1S/C4H11N5/c1-9(2)4(7)8-3(5)6/h1-2H3,(H5,5,6,7,8)</inchi>
  <inchikey>XZWYZXLIPXDOLR-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class/>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Drug</origin></origins></ontology>
  <kegg_id>C07151</kegg_id>
  <chebi_id>6801</chebi_id>
  <pubchem_compound_id>4091</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001923</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Naproxen</name>
  <synonyms></synonyms>
  <chemical_formula>C14H14O3</chemical_formula>
  <monisotopic_molecular_weight>230.094294</monisotopic_molecular_weight>
  <smiles>COc1ccc2cc([C@H](C)C(=O)O)ccc2c1</smiles>
  <inchi>InChI=1S/C14H14O3/c1-9(14(15)16)10-3-4-12-8-13(17-2)6-5-11(12)7-10/h3-9H,1-2H3,(H,15,16)/t9-/m0/s1</inchi>
  <inchikey>CMWTZPSULFXXJA-VIFPVBQESA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class/>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Drug</origin></origins></ontology>
  <kegg_id>C01517</kegg_id>
  <chebi_id>7476</chebi_id>
  <pubchem_compound_id>156391</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001925</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Ibuprofen</name>
  <synonyms></synonyms>
  <chemical_formula>C13H18O2</chemical_formula>
  <monisotopic_molecular_weight>206.130680</monisotopic_molecular_weight>
  <smiles>CC(C)Cc1ccc(C(C)C(=O)O)cc1</smiles>
  <inchi>InChI=1S/C13H18O2/c1-9(2)8-11-4-6-12(7-5-11)10(3)13(14)15/h4-7,9-10H,8H2,1-3H3,(H,14,15)</inchi>
  <inchikey>HEFNNWSXXWATRW-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class/>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Drug</origin></origins></ontology>
  <kegg_id>C01588</kegg_id>
  <chebi_id>5855</chebi_id>
  <pubchem_compound_id>3672</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001932</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Metoprolol</name>
  <synonyms></synonyms>
  <chemical_formula>C15H25NO3</chemical_formula>
  <monisotopic_molecular_weight>267.183444</monisotopic_molecular_weight>
  <smiles>COCCc1ccc(OCC(O)CNC(C)C)cc1</smiles>
  <inchi>InChI=1S/C15H25NO3/c1-12(2)16-10-14(17)11-19-15-6-4-13(5-7-15)8-9-18-3/h4-7,12,14,16-17H,8-11H2,1-3H3</inchi>
  <inchikey>IUBSYMUCCVWXPE-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class/>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Drug</origin></origins></ontology>
  <kegg_id>C07202</kegg_id>
  <chebi_id>6904</chebi_id>
  <pubchem_compound_id>4171</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001934</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Nicotine</name>
  <synonyms></synonyms>
  <chemical_formula>C10H14N2</chemical_formula>
  <monisotopic_molecular_weight>162.115698</monisotopic_molecular_weight>
  <smiles>CN1CCC[C@H]1c1cccnc1</smiles>
  <inchi>InChI=1S/C10H14N2/c1-12-7-3-5-10(12)9-4-2-6-11-8-9/h2,4,6,8,10H,3,5,7H2,1H3/t10-/m0/s1</inchi>
  <inchikey>SNICXCGAKADSCV-JTQLQIEISA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class/>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Drug</origin></origins></ontology>
  <kegg_id>C00745</kegg_id>
  <chebi_id>17688</chebi_id>
  <pubchem_compound_id>89594</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001991</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB01991</accession></secondary_accessions>
  <name>7-Methylxanthine</name>
  <synonyms></synonyms>
  <chemical_formula>C6H6N4O2</chemical_formula>
  <monisotopic_molecular_weight>166.049075</monisotopic_molecular_weight>
  <smiles>Cn1cnc2[nH]c(=O)[nH]c(=O)c21</smiles>
  <inchi>InChI=1S/C6H6N4O2/c1-10-2-7-4-3(10)5(11)9-6(12)8-4/h2H,1H3,(H2,8,9,11,12)</inchi>
  <inchikey>PFWLFWPASULGAN-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organoheterocyclic compounds</super_class>
    <class>Purines and purine derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Saliva</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C16353</kegg_id>
  <chebi_id>48991</chebi_id>
  <pubchem_compound_id>68374</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0001999</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Eicosapentaenoic acid</name>
  <synonyms><synonym>EPA</synonym></synonyms>
  <chemical_formula>C20H30O2</chemical_formula>
  <monisotopic_molecular_weight>302.224580</monisotopic_molecular_weight>
  <smiles>CC/C=C\C/C=C\C/C=C\C/C=C\C/C=C\CCCC(=O)O</smiles>
  <inchi>InChI=1S/C20H30O2/c1-2-3-4-5-6-7-8-9-10-11-12-13-14-15-16-17-18-19-20(21)22/h3-4,6-7,9-10,12-13,15-16H,2,5,8,11,14,17-19H2,1H3,(H,21,22)/b4-3-,7-6-,10-9-,13-12-,16-15-</inchi>
  <inchikey>JAZBEHYOTPTENJ-JLNKQSITSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Fatty Acyls</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C06428</kegg_id>
  <chebi_id>28364</chebi_id>
  <pubchem_compound_id>446284</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0002013</accession>
  <status>detected</status>
  <secondary_accessions><accession>HMDB02013</accession></secondary_accessions>
  <name>Butyrylcarnitine</name>
  <synonyms><synonym>Butyryl-L-carnitine</synonym></synonyms>
  <chemical_formula>C11H21NO4</chemical_formula>
  <monisotopic_molecular_weight>231.147058</monisotopic_molecular_weight>
  <smiles>CCCC(=O)O[C@H](CC(=O)[O-])C[N+](C)(C)C</smiles>
  <inchi>InChI=1S/C11H21NO4/c1-5-6-11(15)16-9(7-10(13)14)8-12(2,3)4/h9H,5-8H2,1-4H3/t9-/m1/s1</inchi>
  <inchikey>QWYFHHGCZUCMBN-SECBINFHSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Fatty Acyls</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>21949</chebi_id>
  <pubchem_compound_id>213144</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0002092</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Itaconic acid</name>
  <synonyms></synonyms>
  <chemical_formula>C5H6O4</chemical_formula>
  <monisotopic_molecular_weight>130.026609</monisotopic_molecular_weight>
  <smiles>C=C(CC(=O)O)C(=O)O</smiles>
  <inchi>InChI=1S/C5H6O4/c1-3(5(8)9)2-4(6)7/h1-2H2,(H,6,7)(H,8,9)</inchi>
  <inchikey>LVHBHZANLOWSRM-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Endogenous</origin></origins></ontology>
  <kegg_id>C00490</kegg_id>
  <chebi_id>30838</chebi_id>
  <pubchem_compound_id>811</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0002100</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Palmitoylethanolamide</name>
  <synonyms></synonyms>
  <chemical_formula>C18H37NO2</chemical_formula>
  <monisotopic_molecular_weight>299.282429</monisotopic_molecular_weight>
  <smiles>CCCCCCCCCCCCCCCC(=O)NCCO</smiles>
  <inchi>InChI=1S/C18H37NO2/c1-2-3-4-5-6-7-8-9-10-11-12-13-14-15-18(21)19-16-17-20/h20H,2-17H2,1H3,(H,19,21)</inchi>
  <inchikey>HXYVTAGFYLMHSO-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Fatty Acyls</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C16512</kegg_id>
  <chebi_id>71464</chebi_id>
  <pubchem_compound_id>4671</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0002117</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Oleamide</name>
  <synonyms></synonyms>
  <chemical_formula>C18H35NO</chemical_formula>
  <monisotopic_molecular_weight>281.271865</monisotopic_molecular_weight>
  <smiles>CCCCCCCC/C=C\CCCCCCCC(N)=O</smiles>
  <inchi>InChI=1S/C18H35NO/c1-2-3-4-5-6-7-8-9-10-11-12-13-14-15-16-17-18(19)20/h9-10H,2-8,11-17H2,1H3,(H2,19,20)/b10-9-</inchi>
  <inchikey>FATBGEAMYMYZAF-KTKRTIGZSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Fatty Acyls</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C19670</kegg_id>
  <chebi_id>116314</chebi_id>
  <pubchem_compound_id>5283387</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0002183</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Docosahexaenoic acid</name>
  <synonyms><synonym>DHA</synonym></synonyms>
  <chemical_formula>C22H32O2</chemical_formula>
  <monisotopic_molecular_weight>328.240230</monisotopic_molecular_weight>
  <smiles>CC/C=C\C/C=C\C/C=C\C/C=C\C/C=C\C/C=C\CCC(=O)O</smiles>
  <inchi>InChI=1S/C22H32O2/c1-2-3-4-5-6-7-8-9-10-11-12-13-14-15-16-17-18-19-20-21-22(23)24/h3-4,6-7,9-10,12-13,15-16,18-19H,2,5,8,11,14,17,20-21H2,1H3,(H,23,24)/b4-3-,7-6-,10-9-,13-12-,16-15-,19-18-</inchi>
  <inchikey>MBMBGCFOFBJSGT-KUBAVDMBSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Fatty Acyls</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C06429</kegg_id>
  <chebi_id>28125</chebi_id>
  <pubchem_compound_id>445580</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0002212</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Arachidic acid</name>
  <synonyms></synonyms>
  <chemical_formula>C20H40O2</chemical_formula>
  <monisotopic_molecular_weight>312.302831</monisotopic_molecular_weight>
  <smiles>CCCCCCCCCCCCCCCCCCCC(=O)O</smiles>
  <inchi>InChI=1S/C20H40O2/c1-2-3-4-5-6-7-8-9-10-11-12-13-14-15-16-17-18-19-20(21)22/h2-19H2,1H3,(H,21,22)</inchi>
  <inchikey>VKOBVWXKNCXXDE-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Fatty Acyls</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C06425</kegg_id>
  <chebi_id>28822</chebi_id>
  <pubchem_compound_id>10467</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0002250</accession>
  <status>detected</status>
  <secondary_accessions><accession>HMDB02250</accession></secondary_accessions>
  <name>Lauroylcarnitine</name>
  <synonyms><synonym>Lauroyl-L-carnitine</synonym></synonyms>
  <chemical_formula>C19H37NO4</chemical_formula>
  <monisotopic_molecular_weight>343.272259</monisotopic_molecular_weight>
  <smiles>CCCCCCCCCCCC(=O)O[C@H](CC(=O)[O-])C[N+](C)(C)C</smiles>
  <inchi>InChI=1S/C19H37NO4/c1-5-6-7-8-9-10-11-12-13-14-19(23)24-17(15-18(21)22)16-20(2,3)4/h17H,5-16H2,1-4H3/t17-/m1/s1</inchi>
  <inchikey>FUJLYHJROOYKRA-QGZVFWFLSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Fatty Acyls</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>77086</chebi_id>
  <pubchem_compound_id>168381</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0002368</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Nervonic acid</name>
  <synonyms></synonyms>
  <chemical_formula>C24H46O2</chemical_formula>
  <monisotopic_molecular_weight>366.349781</monisotopic_molecular_weight>
  <smiles>CCCCCCCC/C=C\CCCCCCCCCCCCCC(=O)O</smiles>
  <inchi>InChI=1S/C24H46O2/c1-2-3-4-5-6-7-8-9-10-11-12-13-14-15-16-17-18-19-20-21-22-23-24(25)26/h9-10H,2-8,11-23H2,1H3,(H,25,26)/b10-9-</inchi>
  <inchikey>GWHCXVQVJPWHRF-KTKRTIGZSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Fatty Acyls</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C08323</kegg_id>
  <chebi_id>44247</chebi_id>
  <pubchem_compound_id>5281120</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0002719</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Desmosterol</name>
  <synonyms></synonyms>
  <chemical_formula>C27H44O</chemical_formula>
  <monisotopic_molecular_weight>384.339216</monisotopic_molecular_weight>
  <smiles>CC(C)=CCC[C@@H](C)[C@H]1CC[C@H]2[C@@H]3CC=C4C[C@@H](O)CC[C@]4(C)[C@H]3CC[C@]12C</smiles>
  <inchi>InChI=1S/C27H44O/c1-18(2)7-6-8-19(3)23-11-12-24-22-10-9-20-17-21(28)13-15-26(20,4)25(22)14-16-27(23,24)5/h7,9,19,21-25,28H,6,8,10-17H2,1-5H3/t19-,21+,22+,23-,24+,25+,26+,27-/m1/s1</inchi>
  <inchikey>AVSXSVCZWQODGV-DPAQBDIFSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Steroids and steroid derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C01802</kegg_id>
  <chebi_id>17737</chebi_id>
  <pubchem_compound_id>439577</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0002802</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Cortisone</name>
  <synonyms></synonyms>
  <chemical_formula>C21H28O5</chemical_formula>
  <monisotopic_molecular_weight>360.193674</monisotopic_molecular_weight>
  <smiles>C[C@]12CCC(=O)C=C1CC[C@@H]1[C@@H]2C(=O)C[C@@]2(C)[C@H]1CC[C@]2(O)C(=O)CO</smiles>
  <inchi>InChI=1S/C21H28O5/c1-19-7-5-13(23)9-12(19)3-4-14-15-6-8-21(26,17(25)11-22)20(15,2)10-16(24)18(14)19/h9,14-15,18,22,26H,3-8,10-11H2,1-2H3/t14-,15-,18+,19-,20-,21-/m0/s1</inchi>
  <inchikey>MFYSYFVPBJMHGN-ZPOLXVRWSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Steroids and steroid derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00762</kegg_id>
  <chebi_id>16962</chebi_id>
  <pubchem_compound_id>222786</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0002815</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>LPC(18:1(9Z)/0:0)</name>
  <synonyms><synonym>LysoPC(18:1)</synonym></synonyms>
  <chemical_formula>C26H52NO7P</chemical_formula>
  <monisotopic_molecular_weight>521.348140</monisotopic_molecular_weight>
  <smiles>CCCCCCCC/C=C\CCCCCCCC(=O)OC[C@@H](O)COP(=O)([O-])OCC[N+](C)(C)C</smiles>
  <inchi>InChI=1S/C26H52NO7P/c1-5-6-7-8-9-10-11-12-13-14-15-16-17-18-19-20-26(29)32-23-25(28)24-34-35(30,31)33-22-21-27(2,3)4/h12-13,25,28H,5-11,14-24H2,1-4H3/b13-12-/t25-/m1/s1</inchi>
  <inchikey>YAMUFBLWGFFICM-PTGWMXDISA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Glycerophospholipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>28610</chebi_id>
  <pubchem_compound_id>16081932</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0002825</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB02825</accession></secondary_accessions>
  <name>Theobromine</name>
  <synonyms><synonym>3,7-Dimethylxanthine</synonym></synonyms>
  <chemical_formula>C7H8N4O2</chemical_formula>
  <monisotopic_molecular_weight>180.064725</monisotopic_molecular_weight>
  <smiles>Cn1cnc2c1c(=O)[nH]c(=O)n2C</smiles>
  <inchi>InChI=1S/C7H8N4O2/c1-10-3-8-5-4(10)6(12)9-7(13)11(5)2/h3H,1-2H3,(H,9,12,13)</inchi>
  <inchikey>YAPQBXQYLJRXSA-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organoheterocyclic compounds</super_class>
    <class>Purines and purine derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Saliva</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Food</origin></origins></ontology>
  <kegg_id>C07480</kegg_id>
  <chebi_id>28946</chebi_id>
  <pubchem_compound_id>5429</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0003213</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB03213</accession></secondary_accessions>
  <name>Raffinose</name>
  <synonyms></synonyms>
  <chemical_formula>C18H32O16</chemical_formula>
  <monisotopic_molecular_weight>504.169035</monisotopic_molecular_weight>
  <smiles>OC[C@H]1O[C@H](OC[C@H]2O[C@H](O[C@]3(CO)O[C@H](CO)[C@@H](O)[C@@H]3O)[C@H](O)[C@@H](O)[C@@H]2O)[C@H](O)[C@@H](O)[C@H]1O</smiles>
  <inchi>InChI=1S/C18H32O16/c19-1-5-8(22)11(25)13(27)16(31-5)30-3-7-9(23)12(26)14(28)17(32-7)34-18(4-21)15(29)10(24)6(2-20)33-18/h5-17,19-29H,1-4H2/t5-,6-,7-,8+,9-,10-,11+,12+,13-,14-,15+,16+,17-,18+/m1/s1</inchi>
  <inchikey>MUPFEKGTMRGPLJ-ZQSKZDJDSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic oxygen compounds</super_class>
    <class>Carbohydrates and carbohydrate conjugates</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00492</kegg_id>
  <chebi_id>16634</chebi_id>
  <pubchem_compound_id>439242</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0003229</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Palmitoleic acid</name>
  <synonyms></synonyms>
  <chemical_formula>C16H30O2</chemical_formula>
  <monisotopic_molecular_weight>254.224580</monisotopic_molecular_weight>
  <smiles>CCCCCC/C=C\CCCCCCCC(=O)O</smiles>
  <inchi>InChI=1S/C16H30O2/c1-2-3-4-5-6-7-8-9-10-11-12-13-14-15-16(17)18/h7-8H,2-6,9-15H2,1H3,(H,17,18)/b8-7-</inchi>
  <inchikey>SECPZKHBENQXJG-FPLPWBNLSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Fatty Acyls</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C08362</kegg_id>
  <chebi_id>28716</chebi_id>
  <pubchem_compound_id>445638</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0003337</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Oxidized glutathione</name>
  <synonyms><synonym>GSSG</synonym><synonym>Glutathione disulfide</synonym></synonyms>
  <chemical_formula>C20H32N6O12S2</chemical_formula>
  <monisotopic_molecular_weight>612.151962</monisotopic_molecular_weight>
  <smiles>N[C@@H](CCC(=O)N[C@@H](CSSC[C@H](NC(=O)CC[C@H](N)C(=O)O)C(=O)NCC(=O)O)C(=O)NCC(=O)O)C(=O)O</smiles>
  <inchi>InChI=1S/C20H32N6O12S2/c21-9(19(35)36)1-3-13(27)25-11(17(33)23-5-15(29)30)7-39-40-8-12(18(34)24-6-16(31)32)26-14(28)4-2-10(22)20(37)38/h9-12H,1-8,21-22H2,(H,23,33)(H,24,34)(H,25,27)(H,26,28)(H,29,30)(H,31,32)(H,35,36)(H,37,38)/t9-,10-,11-,12-/m0/s1</inchi>
  <inchikey>YPZRWBKMTBYPTK-BJDJZHNGSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Peptides</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Feces</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00127</kegg_id>
  <chebi_id>17858</chebi_id>
  <pubchem_compound_id>65359</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0003391</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB03391</accession></secondary_accessions>
  <name>2-Phosphoglyceric acid</name>
  <synonyms></synonyms>
  <chemical_formula>C3H7O7P</chemical_formula>
  <monisotopic_molecular_weight>185.992939</monisotopic_molecular_weight>
  <smiles>O=C(O)[C@@H](CO)OP(=O)(O)O</smiles>
  <inchi>InChI=1S/C3H7O7P/c4-1-2(3(5)6)10-11(7,8)9/h2,4H,1H2,(H,5,6)(H2,7,8,9)/t2-/m1/s1</inchi>
  <inchikey>GXIURPTVHJPJLF-UWTATZPHSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic oxygen compounds</super_class>
    <class>Carbohydrates and carbohydrate conjugates</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00631</kegg_id>
  <chebi_id>17835</chebi_id>
  <pubchem_compound_id>439278</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0004080</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Anandamide</name>
  <synonyms></synonyms>
  <chemical_formula>C22H37NO2</chemical_formula>
  <monisotopic_molecular_weight>347.282429</monisotopic_molecular_weight>
  <smiles>CCCCC/C=C\C/C=C\C/C=C\C/C=C\CCCC(=O)NCCO</smiles>
  <inchi>InChI=1S/C22H37NO2/c1-2-3-4-5-6-7-8-9-10-11-12-13-14-15-16-17-18-19-22(25)23-20-21-24/h6-7,9-10,12-13,15-16,24H,2-5,8,11,14,17-21H2,1H3,(H,23,25)/b7-6-,10-9-,13-12-,16-15-</inchi>
  <inchikey>LGEQQWMQCRIYKG-DOFZRALJSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Fatty Acyls</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C11695</kegg_id>
  <chebi_id>2700</chebi_id>
  <pubchem_compound_id>5281969</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0004827</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB04827</accession></secondary_accessions>
  <name>Proline betaine</name>
  <synonyms><synonym>Stachydrine</synonym></synonyms>
  <chemical_formula>C7H13NO2</chemical_formula>
  <monisotopic_molecular_weight>143.094629</monisotopic_molecular_weight>
  <smiles>C[N+]1(C)CCC[C@H]1C(=O)[O-]</smiles>
  <inchi>InChI=1S/C7H13NO2/c1-8(2)5-3-4-6(8)7(9)10/h6H,3-5H2,1-2H3/t6-/m0/s1</inchi>
  <inchikey>CMUNUTVVOOHQPW-LURJTMIESA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>Proline betaine is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>150 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C10172</kegg_id>
  <chebi_id>35280</chebi_id>
  <pubchem_compound_id>115244</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0004949</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>Cer(d18:1/16:0)</name>
  <synonyms></synonyms>
  <chemical_formula>C34H67NO3</chemical_formula>
  <monisotopic_molecular_weight>537.512095</monisotopic_molecular_weight>
  <smiles>CCCCCCCCCCCCC/C=C/[C@@H](O)[C@H](CO)NC(=O)CCCCCCCCCCCCCCC</smiles>
  <inchi>InChI=1S/C34H67NO3/c1-3-5-7-9-11-13-15-17-19-21-23-25-27-29-33(37)32(31-36)35-34(38)30-28-26-24-22-20-18-16-14-12-10-8-6-4-2/h27,29,32-33,36-37H,3-26,28,30-31H2,1-2H3,(H,35,38)/b29-27+/t32-,33+/m0/s1</inchi>
  <inchikey>YDNKGFDKKRUKPY-TURZORIXSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Sphingolipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>72959</chebi_id>
  <pubchem_compound_id>5283564</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0004950</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>Cer(d18:1/18:0)</name>
  <synonyms></synonyms>
  <chemical_formula>C36H71NO3</chemical_formula>
  <monisotopic_molecular_weight>565.543395</monisotopic_molecular_weight>
  <smiles>CCCCCCCCCCCCC/C=C/[C@@H](O)[C@H](CO)NC(=O)CCCCCCCCCCCCCCCCC</smiles>
  <inchi>InChI=1S/C36H71NO3/c1-3-5-7-9-11-13-15-17-18-20-22-24-26-28-30-32-36(40)37-34(33-38)35(39)31-29-27-25-23-21-19-16-14-12-10-8-6-4-2/h29,31,34-35,38-39H,3-28,30,32-33H2,1-2H3,(H,37,40)/b31-29+/t34-,35+/m0/s1</inchi>
  <inchikey>VODZWWMEJITOND-NXCSZAMKSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Sphingolipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>72961</chebi_id>
  <pubchem_compound_id>5283565</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0004951</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>Cer(d18:1/20:0)</name>
  <synonyms></synonyms>
  <chemical_formula>C38H75NO3</chemical_formula>
  <monisotopic_molecular_weight>593.574695</monisotopic_molecular_weight>
  <smiles>CCCCCCCCCCCCC/C=C/[C@@H](O)[C@H](CO)NC(=O)CCCCCCCCCCCCCCCCCCC</smiles>
  <inchi>InChI=1S/C38H75NO3/c1-3-5-7-9-11-13-15-17-18-19-20-22-24-26-28-30-32-34-38(42)39-36(35-40)37(41)33-31-29-27-25-23-21-16-14-12-10-8-6-4-2/h31,33,36-37,40-41H,3-30,32,34-35H2,1-2H3,(H,39,42)/b33-31+/t36-,37+/m0/s1</inchi>
  <inchikey>XWBWIAOWSABHFI-NUKVNZTCSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Sphingolipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>72962</chebi_id>
  <pubchem_compound_id>5283566</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0004952</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>Cer(d18:1/22:0)</name>
  <synonyms></synonyms>
  <chemical_formula>C40H79NO3</chemical_formula>
  <monisotopic_molecular_weight>621.605995</monisotopic_molecular_weight>
  <smiles>CCCCCCCCCCCCC/C=C/[C@@H](O)[C@H](CO)NC(=O)CCCCCCCCCCCCCCCCCCCCC</smiles>
  <inchi>InChI=1S/C40H79NO3/c1-3-5-7-9-11-13-15-17-18-19-20-21-22-24-26-28-30-32-34-36-40(44)41-38(37-42)39(43)35-33-31-29-27-25-23-16-14-12-10-8-6-4-2/h33,35,38-39,42-43H,3-32,34,36-37H2,1-2H3,(H,41,44)/b35-33+/t38-,39+/m0/s1</inchi>
  <inchikey>KEPQASGDXIEOIL-GLQCRSEXSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Sphingolipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>72966</chebi_id>
  <pubchem_compound_id>5283567</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0004953</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>Cer(d18:1/24:1(15Z))</name>
  <synonyms></synonyms>
  <chemical_formula>C42H81NO3</chemical_formula>
  <monisotopic_molecular_weight>647.621645</monisotopic_molecular_weight>
  <smiles>CCCCCCCC/C=C\CCCCCCCCCCCCCC(=O)N[C@@H](CO)[C@H](O)/C=C/CCCCCCCCCCCCC</smiles>
  <inchi>InChI=1S/C42H81NO3/c1-3-5-7-9-11-13-15-17-18-19-20-21-22-23-24-26-28-30-32-34-36-38-42(46)43-40(39-44)41(45)37-35-33-31-29-27-25-16-14-12-10-8-6-4-2/h17-18,35,37,40-41,44-45H,3-16,19-34,36,38-39H2,1-2H3,(H,43,46)/b18-17-,37-35+/t40-,41+/m0/s1</inchi>
  <inchikey>VJSBNBBOSZJDKB-KPEYJIHVSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Sphingolipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>74450</chebi_id>
  <pubchem_compound_id>5283568</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0004956</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>Cer(d18:1/24:0)</name>
  <synonyms></synonyms>
  <chemical_formula>C42H83NO3</chemical_formula>
  <monisotopic_molecular_weight>649.637296</monisotopic_molecular_weight>
  <smiles>CCCCCCCCCCCCC/C=C/[C@@H](O)[C@H](CO)NC(=O)CCCCCCCCCCCCCCCCCCCCCCC</smiles>
  <inchi>InChI=1S/C42H83NO3/c1-3-5-7-9-11-13-15-17-18-19-20-21-22-23-24-26-28-30-32-34-36-38-42(46)43-40(39-44)41(45)37-35-33-31-29-27-25-16-14-12-10-8-6-4-2/h35,37,40-41,44-45H,3-34,36,38-39H2,1-2H3,(H,43,46)/b37-35+/t40-,41+/m0/s1</inchi>
  <inchikey>ZJVVOYPTFQEGPH-AUTSUKAISA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Sphingolipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>72965</chebi_id>
  <pubchem_compound_id>5283571</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0005065</accession>
  <status>detected</status>
  <secondary_accessions><accession>HMDB05065</accession></secondary_accessions>
  <name>Oleoylcarnitine</name>
  <synonyms><synonym>Oleoyl-L-carnitine</synonym></synonyms>
  <chemical_formula>C25H47NO4</chemical_formula>
  <monisotopic_molecular_weight>425.350509</monisotopic_molecular_weight>
  <smiles>CCCCCCCC/C=C\CCCCCCCC(=O)O[C@H](CC(=O)[O-])C[N+](C)(C)C</smiles>
  <inchi>InChI=1S/C25H47NO4/c1-5-6-7-8-9-10-11-12-13-14-15-16-17-18-19-20-25(29)30-23(21-24(27)28)22-26(2,3)4/h12-13,23H,5-11,14-22H2,1-4H3/b13-12-/t23-/m1/s1</inchi>
  <inchikey>IPOLTUVFXFHAHI-WHIOSMTNSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Fatty Acyls</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>84651</chebi_id>
  <pubchem_compound_id>46907933</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0005066</accession>
  <status>detected</status>
  <secondary_accessions><accession>HMDB05066</accession></secondary_accessions>
  <name>Myristoylcarnitine</name>
  <synonyms><synonym>Myristoyl-L-carnitine</synonym></synonyms>
  <chemical_formula>C21H41NO4</chemical_formula>
  <monisotopic_molecular_weight>371.303559</monisotopic_molecular_weight>
  <smiles>CCCCCCCCCCCCCC(=O)O[C@H](CC(=O)[O-])C[N+](C)(C)C</smiles>
  <inchi>InChI=1S/C21H41NO4/c1-5-6-7-8-9-10-11-12-13-14-15-16-21(25)26-19(17-20(23)24)18-22(2,3)4/h19H,5-18H2,1-4H3/t19-/m1/s1</inchi>
  <inchikey>PSHXNVGSVNEJBD-LJQANCHMSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Fatty Acyls</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>84634</chebi_id>
  <pubchem_compound_id>53477791</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0005356</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>TG(16:0/16:0/16:0)</name>
  <synonyms><synonym>Tripalmitin</synonym></synonyms>
  <chemical_formula>C51H98O6</chemical_formula>
  <monisotopic_molecular_weight>806.736341</monisotopic_molecular_weight>
  <smiles>CCCCCCCCCCCCCCCC(=O)OCC(COC(=O)CCCCCCCCCCCCCCC)OC(=O)CCCCCCCCCCCCCCC</smiles>
  <inchi>InChI=1S/C51H98O6/c1-4-7-10-13-16-19-22-25-28-31-34-37-40-43-49(52)55-46-48(57-51(54)45-42-39-36-33-30-27-24-21-18-15-12-9-6-3)47-56-50(53)44-41-38-35-32-29-26-23-20-17-14-11-8-5-2/h48H,4-47H2,1-3H3</inchi>
  <inchikey>PVNIQBQSYATKKL-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Glycerolipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>77393</chebi_id>
  <pubchem_compound_id>11147</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0005393</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>TG(18:0/18:0/18:0)</name>
  <synonyms></synonyms>
  <chemical_formula>C57H110O6</chemical_formula>
  <monisotopic_molecular_weight>890.830241</monisotopic_molecular_weight>
  <smiles>CCCCCCCCCCCCCCCCCC(=O)OCC(COC(=O)CCCCCCCCCCCCCCCCC)OC(=O)CCCCCCCCCCCCCCCCC</smiles>
  <inchi>InChI=1S/C57H110O6/c1-4-7-10-13-16-19-22-25-28-31-34-37-40-43-46-49-55(58)61-52-54(63-57(60)51-48-45-42-39-36-33-30-27-24-21-18-15-12-9-6-3)53-62-56(59)50-47-44-41-38-35-32-29-26-23-20-17-14-11-8-5-2/h54H,4-53H2,1-3H3</inchi>
  <inchikey>DCXXMTOCNZCJGO-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Glycerolipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>45956</chebi_id>
  <pubchem_compound_id>11146</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0005453</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>TG(18:1(9Z)/18:1(9Z)/18:1(9Z))</name>
  <synonyms><synonym>Triolein</synonym></synonyms>
  <chemical_formula>C57H104O6</chemical_formula>
  <monisotopic_molecular_weight>884.783291</monisotopic_molecular_weight>
  <smiles>CCCCCCCC/C=C\CCCCCCCC(=O)OCC(COC(=O)CCCCCCC/C=C\CCCCCCCC)OC(=O)CCCCCCC/C=C\CCCCCCCC</smiles>
  <inchi>InChI=1S/C57H104O6/c1-4-7-10-13-16-19-22-25-28-31-34-37-40-43-46-49-55(58)61-52-54(63-57(60)51-48-45-42-39-36-33-30-27-24-21-18-15-12-9-6-3)53-62-56(59)50-47-44-41-38-35-32-29-26-23-20-17-14-11-8-5-2/h25-30,54H,4-24,31-53H2,1-3H3/b28-25-,29-26-,30-27-</inchi>
  <inchikey>PHYFQTYBJUILEZ-IUPFWZBJSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Glycerolipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>53753</chebi_id>
  <pubchem_compound_id>5497163</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0005474</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>TG(18:2(9Z,12Z)/18:2(9Z,12Z)/18:2(9Z,12Z))</name>
  <synonyms></synonyms>
  <chemical_formula>C57H98O6</chemical_formula>
  <monisotopic_molecular_weight>878.736341</monisotopic_molecular_weight>
  <smiles>CCCCC/C=C\C/C=C\CCCCCCCC(=O)OCC(COC(=O)CCCCCCC/C=C\C/C=C\CCCCC)OC(=O)CCCCCCC/C=C\C/C=C\CCCCC</smiles>
  <inchi>InChI=1S/C57H98O6/c1-4-7-10-13-16-19-22-25-28-31-34-37-40-43-46-49-55(58)61-52-54(63-57(60)51-48-45-42-39-36-33-30-27-24-21-18-15-12-9-6-3)53-62-56(59)50-47-44-41-38-35-32-29-26-23-20-17-14-11-8-5-2/h16-21,25-30,54H,4-15,22-24,31-53H2,1-3H3/b19-16-,20-17-,21-18-,28-25-,29-26-,30-27-</inchi>
  <inchikey>HBOQXIRUPVQLKX-BBWANDEASA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Glycerolipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>75844</chebi_id>
  <pubchem_compound_id>5322095</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0006344</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB06344</accession></secondary_accessions>
  <name>Phenylacetylglutamine</name>
  <synonyms></synonyms>
  <chemical_formula>C13H16N2O4</chemical_formula>
  <monisotopic_molecular_weight>264.111007</monisotopic_molecular_weight>
  <smiles>NC(=O)CC[C@H](NC(=O)Cc1ccccc1)C(=O)O</smiles>
  <inchi>InChI=1S/C13H16N2O4/c14-11(16)7-6-10(13(18)19)15-12(17)8-9-4-2-1-3-5-9/h1-5,10H,6-8H2,(H2,14,16)(H,15,17)(H,18,19)/t10-/m0/s1</inchi>
  <inchikey>JFLIEFSWGNOPJJ-JTQLQIEISA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Amino acids and derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Cerebrospinal Fluid (CSF)</biospecimen></biospecimen_locations>
  </biological_properties>
  <description>Phenylacetylglutamine is an amino acid. Its biology here is made up.</description>
  <protein_associations><protein><name>Made-up transporter</name><gene_name>MADEUP1</gene_name></protein></protein_associations>
  <diseases><disease><name>Made-up aminoaciduria</name></disease></diseases>
  <normal_concentrations><concentration><biospecimen>Blood</biospecimen><concentration_value>210 +/- 10</concentration_value><concentration_units>uM</concentration_units><subject_condition>Made up</subject_condition></concentration></normal_concentrations>
  <kegg_id>C04148</kegg_id>
  <chebi_id>17884</chebi_id>
  <pubchem_compound_id>92258</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0007098</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>DG(16:0/16:0/0:0)</name>
  <synonyms></synonyms>
  <chemical_formula>C35H68O5</chemical_formula>
  <monisotopic_molecular_weight>568.506675</monisotopic_molecular_weight>
  <smiles>CCCCCCCCCCCCCCCC(=O)OC[C@H](CO)OC(=O)CCCCCCCCCCCCCCC</smiles>
  <inchi>InChI=1S/C35H68O5/c1-3-5-7-9-11-13-15-17-19-21-23-25-27-29-34(37)39-32-33(31-36)40-35(38)30-28-26-24-22-20-18-16-14-12-10-8-6-4-2/h33,36H,3-32H2,1-2H3/t33-/m0/s1</inchi>
  <inchikey>JEJLGIQLPYYGEE-XIFFEERXSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Glycerolipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>82929</chebi_id>
  <pubchem_compound_id>644078</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0007102</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>DG(16:0/18:1(9Z)/0:0)</name>
  <synonyms></synonyms>
  <chemical_formula>C37H70O5</chemical_formula>
  <monisotopic_molecular_weight>594.522325</monisotopic_molecular_weight>
  <smiles>CCCCCCCC/C=C\CCCCCCCC(=O)O[C@@H](CO)COC(=O)CCCCCCCCCCCCCCC</smiles>
  <inchi>InChI=1S/C37H70O5/c1-3-5-7-9-11-13-15-17-18-20-22-24-26-28-30-32-37(40)42-35(33-38)34-41-36(39)31-29-27-25-23-21-19-16-14-12-10-8-6-4-2/h17-18,35,38H,3-16,19-34H2,1-2H3/b18-17-/t35-/m0/s1</inchi>
  <inchikey>YEJYLHKQOBOSCP-OZKTZCCCSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Glycerolipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C13861</kegg_id>
  <chebi_id>75466</chebi_id>
  <pubchem_compound_id>5282283</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0007170</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>DG(18:0/20:4(5Z,8Z,11Z,14Z)/0:0)</name>
  <synonyms></synonyms>
  <chemical_formula>C41H72O5</chemical_formula>
  <monisotopic_molecular_weight>644.537975</monisotopic_molecular_weight>
  <smiles>CCCCC/C=C\C/C=C\C/C=C\C/C=C\CCCC(=O)O[C@@H](CO)COC(=O)CCCCCCCCCCCCCCCCC</smiles>
  <inchi>InChI=1S/C41H72O5/c1-3-5-7-9-11-13-15-17-19-20-22-24-26-28-30-32-34-36-41(44)46-39(37-42)38-45-40(43)35-33-31-29-27-25-23-21-18-16-14-12-10-8-6-4-2/h11,13,17,19,22,24,28,30,39,42H,3-10,12,14-16,18,20-21,23,25-27,29,31-38H2,1-2H3/b13-11-,19-17-,24-22-,30-28-/t39-/m0/s1</inchi>
  <inchikey>NSXLMTYRMFVYNT-IUJDHQGTSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Glycerolipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>75728</chebi_id>
  <pubchem_compound_id>6438587</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0007218</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>DG(18:1(9Z)/18:1(9Z)/0:0)</name>
  <synonyms></synonyms>
  <chemical_formula>C39H72O5</chemical_formula>
  <monisotopic_molecular_weight>620.537975</monisotopic_molecular_weight>
  <smiles>CCCCCCCC/C=C\CCCCCCCC(=O)OC[C@H](CO)OC(=O)CCCCCCC/C=C\CCCCCCCC</smiles>
  <inchi>InChI=1S/C39H72O5/c1-3-5-7-9-11-13-15-17-19-21-23-25-27-29-31-33-38(41)43-36-37(35-40)44-39(42)34-32-30-28-26-24-22-20-18-16-14-12-10-8-6-4-2/h17-20,37,40H,3-16,21-36H2,1-2H3/b19-17-,20-18-/t37-/m0/s1</inchi>
  <inchikey>AFSHUZFNMVJNKX-LLWMBOQKSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Glycerolipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>52333</chebi_id>
  <pubchem_compound_id>9543716</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0007219</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>DG(18:1(9Z)/18:2(9Z,12Z)/0:0)</name>
  <synonyms></synonyms>
  <chemical_formula>C39H70O5</chemical_formula>
  <monisotopic_molecular_weight>618.522325</monisotopic_molecular_weight>
  <smiles>CCCCC/C=C\C/C=C\CCCCCCCC(=O)O[C@@H](CO)COC(=O)CCCCCCC/C=C\CCCCCCCC</smiles>
  <inchi>InChI=1S/C39H70O5/c1-3-5-7-9-11-13-15-17-19-21-23-25-27-29-31-33-38(41)43-36-37(35-40)44-39(42)34-32-30-28-26-24-22-20-18-16-14-12-10-8-6-4-2/h12,14,17-20,37,40H,3-11,13,15-16,21-36H2,1-2H3/b14-12-,19-17-,20-18-/t37-/m0/s1</inchi>
  <inchikey>BLZVZPYMHLXLHG-JOBMVARSSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Glycerolipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>75450</chebi_id>
  <pubchem_compound_id>9543722</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0007969</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>PC(16:0/16:1(9Z))</name>
  <synonyms></synonyms>
  <chemical_formula>C40H78NO8P</chemical_formula>
  <monisotopic_molecular_weight>731.546505</monisotopic_molecular_weight>
  <smiles>CCCCCC/C=C\CCCCCCCC(=O)O[C@H](COC(=O)CCCCCCCCCCCCCCC)COP(=O)([O-])OCC[N+](C)(C)C</smiles>
  <inchi>InChI=1S/C40H78NO8P/c1-6-8-10-12-14-16-18-20-22-24-26-28-30-32-39(42)46-36-38(37-48-50(44,45)47-35-34-41(3,4)5)49-40(43)33-31-29-27-25-23-21-19-17-15-13-11-9-7-2/h17,19,38H,6-16,18,20-37H2,1-5H3/b19-17-/t38-/m1/s1</inchi>
  <inchikey>QIBZFHLFHCIUOT-NPBIGWJUSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Glycerophospholipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>74000</chebi_id>
  <pubchem_compound_id>6443788</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0007972</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>PC(16:0/18:1(9Z))</name>
  <synonyms><synonym>POPC</synonym></synonyms>
  <chemical_formula>C42H82NO8P</chemical_formula>
  <monisotopic_molecular_weight>759.577805</monisotopic_molecular_weight>
  <smiles>CCCCCCCC/C=C\CCCCCCCC(=O)O[C@H](COC(=O)CCCCCCCCCCCCCCC)COP(=O)([O-])OCC[N+](C)(C)C</smiles>
  <inchi>InChI=1S/C42H82NO8P/c1-6-8-10-12-14-16-18-20-21-23-25-27-29-31-33-35-42(45)51-40(39-50-52(46,47)49-37-36-43(3,4)5)38-48-41(44)34-32-30-28-26-24-22-19-17-15-13-11-9-7-2/h20-21,40H,6-19,22-39H2,1-5H3/b21-20-/t40-/m1/s1</inchi>
  <inchikey>WTJKGGKOPKCXLL-VYOBOKEXSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Glycerophospholipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>73001</chebi_id>
  <pubchem_compound_id>5497103</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0007973</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>PC(16:0/18:2(9Z,12Z))</name>
  <synonyms></synonyms>
  <chemical_formula>C42H80NO8P</chemical_formula>
  <monisotopic_molecular_weight>757.562155</monisotopic_molecular_weight>
  <smiles>CCCCC/C=C\C/C=C\CCCCCCCC(=O)O[C@H](COC(=O)CCCCCCCCCCCCCCC)COP(=O)([O-])OCC[N+](C)(C)C</smiles>
  <inchi>InChI=1S/C42H80NO8P/c1-6-8-10-12-14-16-18-20-21-23-25-27-29-31-33-35-42(45)51-40(39-50-52(46,47)49-37-36-43(3,4)5)38-48-41(44)34-32-30-28-26-24-22-19-17-15-13-11-9-7-2/h14,16,20-21,40H,6-13,15,17-19,22-39H2,1-5H3/b16-14-,21-20-/t40-/m1/s1</inchi>
  <inchikey>JLPULHDHAOZNQI-ZTIMHPMXSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Glycerophospholipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>73002</chebi_id>
  <pubchem_compound_id>5287971</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0007982</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>PC(16:0/20:4(5Z,8Z,11Z,14Z))</name>
  <synonyms></synonyms>
  <chemical_formula>C44H80NO8P</chemical_formula>
  <monisotopic_molecular_weight>781.562155</monisotopic_molecular_weight>
  <smiles>CCCCC/C=C\C/C=C\C/C=C\C/C=C\CCCC(=O)O[C@H](COC(=O)CCCCCCCCCCCCCCC)COP(=O)([O-])OCC[N+](C)(C)C</smiles>
  <inchi>InChI=1S/C44H80NO8P/c1-6-8-10-12-14-16-18-20-21-22-23-25-27-29-31-33-35-37-44(47)53-42(41-52-54(48,49)51-39-38-45(3,4)5)40-50-43(46)36-34-32-30-28-26-24-19-17-15-13-11-9-7-2/h14,16,20-21,23,25,29,31,42H,6-13,15,17-19,22,24,26-28,30,32-41H2,1-5H3/b16-14-,21-20-,25-23-,31-29-/t42-/m1/s1</inchi>
  <inchikey>IIZPXYDJLKNOIY-JXPKJXOSSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Glycerophospholipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>73003</chebi_id>
  <pubchem_compound_id>10747814</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0007991</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>PC(16:0/22:6(4Z,7Z,10Z,13Z,16Z,19Z))</name>
  <synonyms></synonyms>
  <chemical_formula>C46H80NO8P</chemical_formula>
  <monisotopic_molecular_weight>805.562155</monisotopic_molecular_weight>
  <smiles>CC/C=C\C/C=C\C/C=C\C/C=C\C/C=C\C/C=C\CCC(=O)O[C@H](COC(=O)CCCCCCCCCCCCCCC)COP(=O)([O-])OCC[N+](C)(C)C</smiles>
  <inchi>InChI=1S/C46H80NO8P/c1-6-8-10-12-14-16-18-20-21-22-23-24-25-27-29-31-33-35-37-39-46(49)55-44(43-54-56(50,51)53-41-40-47(3,4)5)42-52-45(48)38-36-34-32-30-28-26-19-17-15-13-11-9-7-2/h8,10,14,16,20-21,23-24,27,29,33,35,44H,6-7,9,11-13,15,17-19,22,25-26,28,30-32,34,36-43H2,1-5H3/b10-8-,16-14-,21-20-,24-23-,29-27-,35-33-/t44-/m1/s1</inchi>
  <inchikey>IESVDEZGAHUQJU-ZLBXKVHBSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Glycerophospholipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>74963</chebi_id>
  <pubchem_compound_id>6441886</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0008038</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>PC(18:0/18:1(9Z))</name>
  <synonyms></synonyms>
  <chemical_formula>C44H86NO8P</chemical_formula>
  <monisotopic_molecular_weight>787.609105</monisotopic_molecular_weight>
  <smiles>CCCCCCCC/C=C\CCCCCCCC(=O)O[C@H](COC(=O)CCCCCCCCCCCCCCCCC)COP(=O)([O-])OCC[N+](C)(C)C</smiles>
  <inchi>InChI=1S/C44H86NO8P/c1-6-8-10-12-14-16-18-20-22-24-26-28-30-32-34-36-43(46)50-40-42(41-52-54(48,49)51-39-38-45(3,4)5)53-44(47)37-35-33-31-29-27-25-23-21-19-17-15-13-11-9-7-2/h21,23,42H,6-20,22,24-41H2,1-5H3/b23-21-/t42-/m1/s1</inchi>
  <inchikey>ATHVAWFAEPLPPQ-VRDBWYNSSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Glycerophospholipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>75034</chebi_id>
  <pubchem_compound_id>24778825</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0008039</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>PC(18:0/18:2(9Z,12Z))</name>
  <synonyms></synonyms>
  <chemical_formula>C44H84NO8P</chemical_formula>
  <monisotopic_molecular_weight>785.593455</monisotopic_molecular_weight>
  <smiles>CCCCC/C=C\C/C=C\CCCCCCCC(=O)O[C@H](COC(=O)CCCCCCCCCCCCCCCCC)COP(=O)([O-])OCC[N+](C)(C)C</smiles>
  <inchi>InChI=1S/C44H84NO8P/c1-6-8-10-12-14-16-18-20-22-24-26-28-30-32-34-36-43(46)50-40-42(41-52-54(48,49)51-39-38-45(3,4)5)53-44(47)37-35-33-31-29-27-25-23-21-19-17-15-13-11-9-7-2/h15,17,21,23,42H,6-14,16,18-20,22,24-41H2,1-5H3/b17-15-,23-21-/t42-/m1/s1</inchi>
  <inchikey>FORFDCPQKJHEBF-VPUSDGANSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Glycerophospholipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>84822</chebi_id>
  <pubchem_compound_id>6441487</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0008048</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>PC(18:0/20:4(5Z,8Z,11Z,14Z))</name>
  <synonyms></synonyms>
  <chemical_formula>C46H84NO8P</chemical_formula>
  <monisotopic_molecular_weight>809.593455</monisotopic_molecular_weight>
  <smiles>CCCCC/C=C\C/C=C\C/C=C\C/C=C\CCCC(=O)O[C@H](COC(=O)CCCCCCCCCCCCCCCCC)COP(=O)([O-])OCC[N+](C)(C)C</smiles>
  <inchi>InChI=1S/C46H84NO8P/c1-6-8-10-12-14-16-18-20-22-23-25-27-29-31-33-35-37-39-46(49)55-44(43-54-56(50,51)53-41-40-47(3,4)5)42-52-45(48)38-36-34-32-30-28-26-24-21-19-17-15-13-11-9-7-2/h14,16,20,22,25,27,31,33,44H,6-13,15,17-19,21,23-24,26,28-30,32,34-43H2,1-5H3/b16-14-,22-20-,27-25-,33-31-/t44-/m1/s1</inchi>
  <inchikey>PSVRFUPOQYJOOZ-QNPWAGBNSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Glycerophospholipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>74965</chebi_id>
  <pubchem_compound_id>16219824</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0008057</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>PC(18:0/22:6(4Z,7Z,10Z,13Z,16Z,19Z))</name>
  <synonyms></synonyms>
  <chemical_formula>C48H84NO8P</chemical_formula>
  <monisotopic_molecular_weight>833.593455</monisotopic_molecular_weight>
  <smiles>CC/C=C\C/C=C\C/C=C\C/C=C\C/C=C\C/C=C\CCC(=O)O[C@H](COC(=O)CCCCCCCCCCCCCCCCC)COP(=O)([O-])OCC[N+](C)(C)C</smiles>
  <inchi>InChI=1S/C48H84NO8P/c1-6-8-10-12-14-16-18-20-22-23-24-25-27-29-31-33-35-37-39-41-48(51)57-46(45-56-58(52,53)55-43-42-49(3,4)5)44-54-47(50)40-38-36-34-32-30-28-26-21-19-17-15-13-11-9-7-2/h8,10,14,16,20,22,24-25,29,31,35,37,46H,6-7,9,11-13,15,17-19,21,23,26-28,30,32-34,36,38-45H2,1-5H3/b10-8-,16-14-,22-20-,25-24-,31-29-,37-35-/t46-/m1/s1</inchi>
  <inchikey>FAUYAENFVCNTAL-PFFNLMTBSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Glycerophospholipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>84829</chebi_id>
  <pubchem_compound_id>24778876</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0008927</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>PE(16:0/18:1(9Z))</name>
  <synonyms><synonym>POPE</synonym></synonyms>
  <chemical_formula>C39H76NO8P</chemical_formula>
  <monisotopic_molecular_weight>717.530855</monisotopic_molecular_weight>
  <smiles>CCCCCCCC/C=C\CCCCCCCC(=O)O[C@H](COC(=O)CCCCCCCCCCCCCCC)COP(=O)(O)OCCN</smiles>
  <inchi>InChI=1S/C39H76NO8P/c1-3-5-7-9-11-13-15-17-18-20-22-24-26-28-30-32-39(42)48-37(36-47-49(43,44)46-34-33-40)35-45-38(41)31-29-27-25-23-21-19-16-14-12-10-8-6-4-2/h17-18,37H,3-16,19-36,40H2,1-2H3,(H,43,44)/b18-17-/t37-/m1/s1</inchi>
  <inchikey>FHQVHHIBKUMWTI-OTMQOFQLSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Glycerophospholipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C13877</kegg_id>
  <chebi_id>73007</chebi_id>
  <pubchem_compound_id>5283496</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0008928</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>PE(16:0/18:2(9Z,12Z))</name>
  <synonyms></synonyms>
  <chemical_formula>C39H74NO8P</chemical_formula>
  <monisotopic_molecular_weight>715.515205</monisotopic_molecular_weight>
  <smiles>CCCCC/C=C\C/C=C\CCCCCCCC(=O)O[C@H](COC(=O)CCCCCCCCCCCCCCC)COP(=O)(O)OCCN</smiles>
  <inchi>InChI=1S/C39H74NO8P/c1-3-5-7-9-11-13-15-17-18-20-22-24-26-28-30-32-39(42)48-37(36-47-49(43,44)46-34-33-40)35-45-38(41)31-29-27-25-23-21-19-16-14-12-10-8-6-4-2/h11,13,17-18,37H,3-10,12,14-16,19-36,40H2,1-2H3,(H,43,44)/b13-11-,18-17-/t37-/m1/s1</inchi>
  <inchikey>HBZNVZIRJWODIB-NHCUFCNUSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Glycerophospholipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>73008</chebi_id>
  <pubchem_compound_id>9546747</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0008937</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>PE(16:0/20:4(5Z,8Z,11Z,14Z))</name>
  <synonyms></synonyms>
  <chemical_formula>C41H74NO8P</chemical_formula>
  <monisotopic_molecular_weight>739.515205</monisotopic_molecular_weight>
  <smiles>CCCCC/C=C\C/C=C\C/C=C\C/C=C\CCCC(=O)O[C@H](COC(=O)CCCCCCCCCCCCCCC)COP(=O)(O)OCCN</smiles>
  <inchi>InChI=1S/C41H74NO8P/c1-3-5-7-9-11-13-15-17-18-19-20-22-24-26-28-30-32-34-41(44)50-39(38-49-51(45,46)48-36-35-42)37-47-40(43)33-31-29-27-25-23-21-16-14-12-10-8-6-4-2/h11,13,17-18,20,22,26,28,39H,3-10,12,14-16,19,21,23-25,27,29-38,42H2,1-2H3,(H,45,46)/b13-11-,18-17-,22-20-,28-26-/t39-/m1/s1</inchi>
  <inchikey>DRIVXEVMDWCWLI-CAQMIEAISA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Glycerophospholipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>73009</chebi_id>
  <pubchem_compound_id>9546800</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0008946</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>PE(16:0/22:6(4Z,7Z,10Z,13Z,16Z,19Z))</name>
  <synonyms></synonyms>
  <chemical_formula>C43H74NO8P</chemical_formula>
  <monisotopic_molecular_weight>763.515205</monisotopic_molecular_weight>
  <smiles>CC/C=C\C/C=C\C/C=C\C/C=C\C/C=C\C/C=C\CCC(=O)O[C@H](COC(=O)CCCCCCCCCCCCCCC)COP(=O)(O)OCCN</smiles>
  <inchi>InChI=1S/C43H74NO8P/c1-3-5-7-9-11-13-15-17-18-19-20-21-22-24-26-28-30-32-34-36-43(46)52-41(40-51-53(47,48)50-38-37-44)39-49-42(45)35-33-31-29-27-25-23-16-14-12-10-8-6-4-2/h5,7,11,13,17-18,20-21,24,26,30,32,41H,3-4,6,8-10,12,14-16,19,22-23,25,27-29,31,33-40,44H2,1-2H3,(H,47,48)/b7-5-,13-11-,18-17-,21-20-,26-24-,32-30-/t41-/m1/s1</inchi>
  <inchikey>MPWUZHVZZKSTPV-MADBQMNMSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Glycerophospholipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>78261</chebi_id>
  <pubchem_compound_id>9546799</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0008994</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>PE(18:0/18:2(9Z,12Z))</name>
  <synonyms></synonyms>
  <chemical_formula>C41H78NO8P</chemical_formula>
  <monisotopic_molecular_weight>743.546505</monisotopic_molecular_weight>
  <smiles>CCCCC/C=C\C/C=C\CCCCCCCC(=O)O[C@H](COC(=O)CCCCCCCCCCCCCCCCC)COP(=O)(O)OCCN</smiles>
  <inchi>InChI=1S/C41H78NO8P/c1-3-5-7-9-11-13-15-17-19-21-23-25-27-29-31-33-40(43)47-37-39(38-49-51(45,46)48-36-35-42)50-41(44)34-32-30-28-26-24-22-20-18-16-14-12-10-8-6-4-2/h12,14,18,20,39H,3-11,13,15-17,19,21-38,42H2,1-2H3,(H,45,46)/b14-12-,20-18-/t39-/m1/s1</inchi>
  <inchikey>YDTWOEYVDRKKCR-KNERPIHHSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Glycerophospholipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>133599</chebi_id>
  <pubchem_compound_id>9546749</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0009003</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>PE(18:0/20:4(5Z,8Z,11Z,14Z))</name>
  <synonyms></synonyms>
  <chemical_formula>C43H78NO8P</chemical_formula>
  <monisotopic_molecular_weight>767.546505</monisotopic_molecular_weight>
  <smiles>CCCCC/C=C\C/C=C\C/C=C\C/C=C\CCCC(=O)O[C@H](COC(=O)CCCCCCCCCCCCCCCCC)COP(=O)(O)OCCN</smiles>
  <inchi>InChI=1S/C43H78NO8P/c1-3-5-7-9-11-13-15-17-19-20-22-24-26-28-30-32-34-36-43(46)52-41(40-51-53(47,48)50-38-37-44)39-49-42(45)35-33-31-29-27-25-23-21-18-16-14-12-10-8-6-4-2/h11,13,17,19,22,24,28,30,41H,3-10,12,14-16,18,20-21,23,25-27,29,31-40,44H2,1-2H3,(H,47,48)/b13-11-,19-17-,24-22-,30-28-/t41-/m1/s1</inchi>
  <inchikey>ANRKEHNWXKCXDB-BHFWLYLHSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Glycerophospholipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C21480</kegg_id>
  <chebi_id>78268</chebi_id>
  <pubchem_compound_id>5289133</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0009783</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>PI(16:0/18:1(9Z))</name>
  <synonyms></synonyms>
  <chemical_formula>C43H81O13P</chemical_formula>
  <monisotopic_molecular_weight>836.541479</monisotopic_molecular_weight>
  <smiles>CCCCCCCC/C=C\CCCCCCCC(=O)O[C@H](COC(=O)CCCCCCCCCCCCCCC)COP(=O)(O)O[C@H]1C(O)C(O)C(O)[C@@H](O)C1O</smiles>
  <inchi>InChI=1S/C43H81O13P/c1-3-5-7-9-11-13-15-17-18-20-22-24-26-28-30-32-37(45)55-35(34-54-57(51,52)56-43-41(49)39(47)38(46)40(48)42(43)50)33-53-36(44)31-29-27-25-23-21-19-16-14-12-10-8-6-4-2/h17-18,35,38-43,46-50H,3-16,19-34H2,1-2H3,(H,51,52)/b18-17-/t35-,38?,39-,40?,41?,42?,43-/m1/s1</inchi>
  <inchikey>PDLAMJKMOKWLAJ-AGORXRROSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Glycerophospholipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id/>
  <pubchem_compound_id/>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0009809</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>PI(18:0/18:2(9Z,12Z))</name>
  <synonyms></synonyms>
  <chemical_formula>C45H83O13P</chemical_formula>
  <monisotopic_molecular_weight>862.557129</monisotopic_molecular_weight>
  <smiles>CCCCC/C=C\C/C=C\CCCCCCCC(=O)O[C@H](COC(=O)CCCCCCCCCCCCCCCCC)COP(=O)(O)O[C@H]1C(O)C(O)C(O)[C@@H](O)C1O</smiles>
  <inchi>InChI=1S/C45H83O13P/c1-3-5-7-9-11-13-15-17-19-21-23-25-27-29-31-33-38(46)55-35-37(36-56-59(53,54)58-45-43(51)41(49)40(48)42(50)44(45)52)57-39(47)34-32-30-28-26-24-22-20-18-16-14-12-10-8-6-4-2/h12,14,18,20,37,40-45,48-52H,3-11,13,15-17,19,21-36H2,1-2H3,(H,53,54)/b14-12-,20-18-/t37-,40?,41-,42?,43?,44?,45-/m1/s1</inchi>
  <inchikey>KZVRAFHIKMDULK-PDPKURFXSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Glycerophospholipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id/>
  <pubchem_compound_id/>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0010169</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>SM(d18:1/16:0)</name>
  <synonyms></synonyms>
  <chemical_formula>C39H79N2O6P</chemical_formula>
  <monisotopic_molecular_weight>702.567575</monisotopic_molecular_weight>
  <smiles>CCCCCCCCCCCCC/C=C/[C@@H](O)[C@H](COP(=O)([O-])OCC[N+](C)(C)C)NC(=O)CCCCCCCCCCCCCCC</smiles>
  <inchi>InChI=1S/C39H79N2O6P/c1-6-8-10-12-14-16-18-20-22-24-26-28-30-32-38(42)37(36-47-48(44,45)46-35-34-41(3,4)5)40-39(43)33-31-29-27-25-23-21-19-17-15-13-11-9-7-2/h30,32,37-38,42H,6-29,31,33-36H2,1-5H3,(H-,40,43,44,45)/b32-30+/t37-,38+/m0/s1</inchi>
  <inchikey>RWKUXQNLWDTSLO-GWQJGLRPSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Sphingolipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>78646</chebi_id>
  <pubchem_compound_id>9939941</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0010379</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>LPC(14:0/0:0)</name>
  <synonyms><synonym>LysoPC(14:0)</synonym></synonyms>
  <chemical_formula>C22H46NO7P</chemical_formula>
  <monisotopic_molecular_weight>467.301189</monisotopic_molecular_weight>
  <smiles>CCCCCCCCCCCCCC(=O)OC[C@@H](O)COP(=O)([O-])OCC[N+](C)(C)C</smiles>
  <inchi>InChI=1S/C22H46NO7P/c1-5-6-7-8-9-10-11-12-13-14-15-16-22(25)28-19-21(24)20-30-31(26,27)29-18-17-23(2,3)4/h21,24H,5-20H2,1-4H3/t21-/m1/s1</inchi>
  <inchikey>VXUOFDJKYGDUJI-OAQYLSRUSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Glycerophospholipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>64489</chebi_id>
  <pubchem_compound_id>460604</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0010382</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>LPC(16:0/0:0)</name>
  <synonyms><synonym>LysoPC(16:0)</synonym></synonyms>
  <chemical_formula>C24H50NO7P</chemical_formula>
  <monisotopic_molecular_weight>495.332490</monisotopic_molecular_weight>
  <smiles>CCCCCCCCCCCCCCCC(=O)OC[C@@H](O)COP(=O)([O-])OCC[N+](C)(C)C</smiles>
  <inchi>InChI=1S/C24H50NO7P/c1-5-6-7-8-9-10-11-12-13-14-15-16-17-18-24(27)30-21-23(26)22-32-33(28,29)31-20-19-25(2,3)4/h23,26H,5-22H2,1-4H3/t23-/m1/s1</inchi>
  <inchikey>ASWBNKHCZGQVJV-HSZRJFAPSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Glycerophospholipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>72998</chebi_id>
  <pubchem_compound_id>460602</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0010383</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>LPC(16:1(9Z)/0:0)</name>
  <synonyms><synonym>LysoPC(16:1)</synonym></synonyms>
  <chemical_formula>C24H48NO7P</chemical_formula>
  <monisotopic_molecular_weight>493.316840</monisotopic_molecular_weight>
  <smiles>CCCCCC/C=C\CCCCCCCC(=O)OC[C@@H](O)COP(=O)([O-])OCC[N+](C)(C)C</smiles>
  <inchi>InChI=1S/C24H48NO7P/c1-5-6-7-8-9-10-11-12-13-14-15-16-17-18-24(27)30-21-23(26)22-32-33(28,29)31-20-19-25(2,3)4/h10-11,23,26H,5-9,12-22H2,1-4H3/b11-10-/t23-/m1/s1</inchi>
  <inchikey>LFUDDCMNKWEORN-ZXEGGCGDSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Glycerophospholipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>73851</chebi_id>
  <pubchem_compound_id>24779461</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0010384</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>LPC(18:0/0:0)</name>
  <synonyms><synonym>LysoPC(18:0)</synonym></synonyms>
  <chemical_formula>C26H54NO7P</chemical_formula>
  <monisotopic_molecular_weight>523.363790</monisotopic_molecular_weight>
  <smiles>CCCCCCCCCCCCCCCCCC(=O)OC[C@@H](O)COP(=O)([O-])OCC[N+](C)(C)C</smiles>
  <inchi>InChI=1S/C26H54NO7P/c1-5-6-7-8-9-10-11-12-13-14-15-16-17-18-19-20-26(29)32-23-25(28)24-34-35(30,31)33-22-21-27(2,3)4/h25,28H,5-24H2,1-4H3/t25-/m1/s1</inchi>
  <inchikey>IHNKQIMGVNPMTC-RUZDIDTESA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Glycerophospholipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>73858</chebi_id>
  <pubchem_compound_id>497299</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0010386</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>LPC(18:2(9Z,12Z)/0:0)</name>
  <synonyms><synonym>LysoPC(18:2)</synonym></synonyms>
  <chemical_formula>C26H50NO7P</chemical_formula>
  <monisotopic_molecular_weight>519.332490</monisotopic_molecular_weight>
  <smiles>CCCCC/C=C\C/C=C\CCCCCCCC(=O)OC[C@@H](O)COP(=O)([O-])OCC[N+](C)(C)C</smiles>
  <inchi>InChI=1S/C26H50NO7P/c1-5-6-7-8-9-10-11-12-13-14-15-16-17-18-19-20-26(29)32-23-25(28)24-34-35(30,31)33-22-21-27(2,3)4/h9-10,12-13,25,28H,5-8,11,14-24H2,1-4H3/b10-9-,13-12-/t25-/m1/s1</inchi>
  <inchikey>SPJFYYJXNPEZDW-FTJOPAKQSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Glycerophospholipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>28733</chebi_id>
  <pubchem_compound_id>11005824</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0010395</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>LPC(20:4(5Z,8Z,11Z,14Z)/0:0)</name>
  <synonyms><synonym>LysoPC(20:4)</synonym></synonyms>
  <chemical_formula>C28H50NO7P</chemical_formula>
  <monisotopic_molecular_weight>543.332490</monisotopic_molecular_weight>
  <smiles>CCCCC/C=C\C/C=C\C/C=C\C/C=C\CCCC(=O)OC[C@@H](O)COP(=O)([O-])OCC[N+](C)(C)C</smiles>
  <inchi>InChI=1S/C28H50NO7P/c1-5-6-7-8-9-10-11-12-13-14-15-16-17-18-19-20-21-22-28(31)34-25-27(30)26-36-37(32,33)35-24-23-29(2,3)4/h9-10,12-13,15-16,18-19,27,30H,5-8,11,14,17,20-26H2,1-4H3/b10-9-,13-12-,16-15-,19-18-/t27-/m1/s1</inchi>
  <inchikey>LAXQYRRMGGEGOH-JXRLJXCWSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Glycerophospholipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>74344</chebi_id>
  <pubchem_compound_id>24779476</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0010404</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>LPC(22:6(4Z,7Z,10Z,13Z,16Z,19Z)/0:0)</name>
  <synonyms><synonym>LysoPC(22:6)</synonym></synonyms>
  <chemical_formula>C30H50NO7P</chemical_formula>
  <monisotopic_molecular_weight>567.332490</monisotopic_molecular_weight>
  <smiles>CC/C=C\C/C=C\C/C=C\C/C=C\C/C=C\C/C=C\CCC(=O)OC[C@@H](O)COP(=O)([O-])OCC[N+](C)(C)C</smiles>
  <inchi>InChI=1S/C30H50NO7P/c1-5-6-7-8-9-10-11-12-13-14-15-16-17-18-19-20-21-22-23-24-30(33)36-27-29(32)28-38-39(34,35)37-26-25-31(2,3)4/h6-7,9-10,12-13,15-16,18-19,21-22,29,32H,5,8,11,14,17,20,23-28H2,1-4H3/b7-6-,10-9-,13-12-,16-15-,19-18-,22-21-/t29-/m1/s1</inchi>
  <inchikey>LSOWKZULVQWMLY-APPDJCNMSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Glycerophospholipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>73873</chebi_id>
  <pubchem_compound_id>10415542</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0010738</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB10738</accession></secondary_accessions>
  <name>1-Methylxanthine</name>
  <synonyms></synonyms>
  <chemical_formula>C6H6N4O2</chemical_formula>
  <monisotopic_molecular_weight>166.049075</monisotopic_molecular_weight>
  <smiles>Cn1c(=O)[nH]c2nc[nH]c2c1=O</smiles>
  <inchi>InChI=1S/C6H6N4O2/c1-10-5(11)3-4(8-2-7-3)9-6(10)12/h2H,1H3,(H,7,8)(H,9,12)</inchi>
  <inchikey>MVOYJPOZRLFTCP-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organoheterocyclic compounds</super_class>
    <class>Purines and purine derivatives</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen><biospecimen>Saliva</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C16358</kegg_id>
  <chebi_id>68444</chebi_id>
  <pubchem_compound_id>80220</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0011130</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>LPE(18:0/0:0)</name>
  <synonyms><synonym>LysoPE(18:0)</synonym></synonyms>
  <chemical_formula>C23H48NO7P</chemical_formula>
  <monisotopic_molecular_weight>481.316840</monisotopic_molecular_weight>
  <smiles>CCCCCCCCCCCCCCCCCC(=O)OC[C@@H](O)COP(=O)(O)OCCN</smiles>
  <inchi>InChI=1S/C23H48NO7P/c1-2-3-4-5-6-7-8-9-10-11-12-13-14-15-16-17-23(26)29-20-22(25)21-31-32(27,28)30-19-18-24/h22,25H,2-21,24H2,1H3,(H,27,28)/t22-/m1/s1</inchi>
  <inchikey>BBYWOYAFBUOUFP-JOCHJYFZSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Glycerophospholipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C21484</kegg_id>
  <chebi_id>75036</chebi_id>
  <pubchem_compound_id>9547068</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0011175</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>Leucylproline</name>
  <synonyms><synonym>Leu-Pro</synonym></synonyms>
  <chemical_formula>C11H20N2O3</chemical_formula>
  <monisotopic_molecular_weight>228.147392</monisotopic_molecular_weight>
  <smiles>CC(C)C[C@H](N)C(=O)N1CCC[C@H]1C(=O)O</smiles>
  <inchi>InChI=1S/C11H20N2O3/c1-7(2)6-8(12)10(14)13-5-3-4-9(13)11(15)16/h7-9H,3-6,12H2,1-2H3,(H,15,16)/t8-,9-/m0/s1</inchi>
  <inchikey>VTJUNIYRYIAIHF-IUCAKERBSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Peptides</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Feces</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>73580</chebi_id>
  <pubchem_compound_id>80817</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0011503</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>LPE(16:0/0:0)</name>
  <synonyms><synonym>LysoPE(16:0)</synonym></synonyms>
  <chemical_formula>C21H44NO7P</chemical_formula>
  <monisotopic_molecular_weight>453.285539</monisotopic_molecular_weight>
  <smiles>CCCCCCCCCCCCCCCC(=O)OC[C@@H](O)COP(=O)(O)OCCN</smiles>
  <inchi>InChI=1S/C21H44NO7P/c1-2-3-4-5-6-7-8-9-10-11-12-13-14-15-21(24)27-18-20(23)19-29-30(25,26)28-17-16-22/h20,23H,2-19,22H2,1H3,(H,25,26)/t20-/m1/s1</inchi>
  <inchikey>YVYMBNSKXOXSKW-HXUWFJFHSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Glycerophospholipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>73004</chebi_id>
  <pubchem_compound_id>9547069</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0011506</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>LPE(18:1(9Z)/0:0)</name>
  <synonyms><synonym>LysoPE(18:1)</synonym></synonyms>
  <chemical_formula>C23H46NO7P</chemical_formula>
  <monisotopic_molecular_weight>479.301189</monisotopic_molecular_weight>
  <smiles>CCCCCCCC/C=C\CCCCCCCC(=O)OC[C@@H](O)COP(=O)(O)OCCN</smiles>
  <inchi>InChI=1S/C23H46NO7P/c1-2-3-4-5-6-7-8-9-10-11-12-13-14-15-16-17-23(26)29-20-22(25)21-31-32(27,28)30-19-18-24/h9-10,22,25H,2-8,11-21,24H2,1H3,(H,27,28)/b10-9-/t22-/m1/s1</inchi>
  <inchikey>PYVRVRFVLRNJLY-MZMPXXGTSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Glycerophospholipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>74971</chebi_id>
  <pubchem_compound_id>9547071</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0011507</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>LPE(18:2(9Z,12Z)/0:0)</name>
  <synonyms><synonym>LysoPE(18:2)</synonym></synonyms>
  <chemical_formula>C23H44NO7P</chemical_formula>
  <monisotopic_molecular_weight>477.285539</monisotopic_molecular_weight>
  <smiles>CCCCC/C=C\C/C=C\CCCCCCCC(=O)OC[C@@H](O)COP(=O)(O)OCCN</smiles>
  <inchi>InChI=1S/C23H44NO7P/c1-2-3-4-5-6-7-8-9-10-11-12-13-14-15-16-17-23(26)29-20-22(25)21-31-32(27,28)30-19-18-24/h6-7,9-10,22,25H,2-5,8,11-21,24H2,1H3,(H,27,28)/b7-6-,10-9-/t22-/m1/s1</inchi>
  <inchikey>DBHKHNGBVGWQJE-USWSLJGRSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Glycerophospholipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>83058</chebi_id>
  <pubchem_compound_id>52925130</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0011517</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>LPE(20:4(5Z,8Z,11Z,14Z)/0:0)</name>
  <synonyms><synonym>LysoPE(20:4)</synonym></synonyms>
  <chemical_formula>C25H44NO7P</chemical_formula>
  <monisotopic_molecular_weight>501.285539</monisotopic_molecular_weight>
  <smiles>CCCCC/C=C\C/C=C\C/C=C\C/C=C\CCCC(=O)OC[C@@H](O)COP(=O)(O)OCCN</smiles>
  <inchi>InChI=1S/C25H44NO7P/c1-2-3-4-5-6-7-8-9-10-11-12-13-14-15-16-17-18-19-25(28)31-22-24(27)23-33-34(29,30)32-21-20-26/h6-7,9-10,12-13,15-16,24,27H,2-5,8,11,14,17-23,26H2,1H3,(H,29,30)/b7-6-,10-9-,13-12-,16-15-/t24-/m1/s1</inchi>
  <inchikey>ROPRRXYVXLDXQO-XSQXPFHXSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Glycerophospholipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>64395</chebi_id>
  <pubchem_compound_id>42607465</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0011635</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>p-Cresol sulfate</name>
  <synonyms></synonyms>
  <chemical_formula>C7H8O4S</chemical_formula>
  <monisotopic_molecular_weight>188.014330</monisotopic_molecular_weight>
  <smiles>Cc1ccc(OS(=O)(=O)O)cc1</smiles>
  <inchi>InChI=1S/C7H8O4S/c1-6-2-4-7(5-3-6)11-12(8,9)10/h2-5H,1H3,(H,8,9,10)</inchi>
  <inchikey>WGNAKZGUSRVWRH-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Benzenoids</super_class>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>82914</chebi_id>
  <pubchem_compound_id>4615423</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0011697</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>SM(d18:1/24:0)</name>
  <synonyms></synonyms>
  <chemical_formula>C47H95N2O6P</chemical_formula>
  <monisotopic_molecular_weight>814.692775</monisotopic_molecular_weight>
  <smiles>CCCCCCCCCCCCC/C=C/[C@@H](O)[C@H](COP(=O)([O-])OCC[N+](C)(C)C)NC(=O)CCCCCCCCCCCCCCCCCCCCCCC</smiles>
  <inchi>InChI=1S/C47H95N2O6P/c1-6-8-10-12-14-16-18-20-21-22-23-24-25-26-27-29-31-33-35-37-39-41-47(51)48-45(44-55-56(52,53)54-43-42-49(3,4)5)46(50)40-38-36-34-32-30-28-19-17-15-13-11-9-7-2/h38,40,45-46,50H,6-37,39,41-44H2,1-5H3,(H-,48,51,52,53)/b40-38+/t45-,46+/m0/s1</inchi>
  <inchikey>QEDPUVGSSDPBMD-XTAIVQBESA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Sphingolipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>83360</chebi_id>
  <pubchem_compound_id>44260127</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0011733</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Glycylglycine</name>
  <synonyms><synonym>Gly-Gly</synonym></synonyms>
  <chemical_formula>C4H8N2O3</chemical_formula>
  <monisotopic_molecular_weight>132.053492</monisotopic_molecular_weight>
  <smiles>NCC(=O)NCC(=O)O</smiles>
  <inchi>InChI=1S/C4H8N2O3/c5-1-3(7)6-2-4(8)9/h1-2,5H2,(H,6,7)(H,8,9)</inchi>
  <inchikey>YMAWOPBAYDPSLA-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Peptides</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Feces</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C02037</kegg_id>
  <chebi_id>17201</chebi_id>
  <pubchem_compound_id>11163</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0012097</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>SM(d18:1/14:0)</name>
  <synonyms></synonyms>
  <chemical_formula>C37H75N2O6P</chemical_formula>
  <monisotopic_molecular_weight>674.536275</monisotopic_molecular_weight>
  <smiles>CCCCCCCCCCCCC/C=C/[C@@H](O)[C@H](COP(=O)([O-])OCC[N+](C)(C)C)NC(=O)CCCCCCCCCCCCC</smiles>
  <inchi>InChI=1S/C37H75N2O6P/c1-6-8-10-12-14-16-18-19-21-22-24-26-28-30-36(40)35(34-45-46(42,43)44-33-32-39(3,4)5)38-37(41)31-29-27-25-23-20-17-15-13-11-9-7-2/h28,30,35-36,40H,6-27,29,31-34H2,1-5H3,(H-,38,41,42,43)/b30-28+/t35-,36+/m0/s1</inchi>
  <inchikey>KYICBZWZQPCUMO-PSALXKTOSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Sphingolipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>64486</chebi_id>
  <pubchem_compound_id>11433862</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0012101</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>SM(d18:1/18:1(9Z))</name>
  <synonyms></synonyms>
  <chemical_formula>C41H81N2O6P</chemical_formula>
  <monisotopic_molecular_weight>728.583225</monisotopic_molecular_weight>
  <smiles>CCCCCCCC/C=C\CCCCCCCC(=O)N[C@@H](COP(=O)([O-])OCC[N+](C)(C)C)[C@H](O)/C=C/CCCCCCCCCCCCC</smiles>
  <inchi>InChI=1S/C41H81N2O6P/c1-6-8-10-12-14-16-18-20-21-23-25-27-29-31-33-35-41(45)42-39(38-49-50(46,47)48-37-36-43(3,4)5)40(44)34-32-30-28-26-24-22-19-17-15-13-11-9-7-2/h20-21,32,34,39-40,44H,6-19,22-31,33,35-38H2,1-5H3,(H-,42,45,46,47)/b21-20-,34-32+/t39-,40+/m0/s1</inchi>
  <inchikey>NBEADXWAAWCCDG-QDDWGVBQSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Sphingolipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>84487</chebi_id>
  <pubchem_compound_id>6443882</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0012103</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>SM(d18:1/22:0)</name>
  <synonyms></synonyms>
  <chemical_formula>C45H91N2O6P</chemical_formula>
  <monisotopic_molecular_weight>786.661475</monisotopic_molecular_weight>
  <smiles>CCCCCCCCCCCCC/C=C/[C@@H](O)[C@H](COP(=O)([O-])OCC[N+](C)(C)C)NC(=O)CCCCCCCCCCCCCCCCCCCCC</smiles>
  <inchi>InChI=1S/C45H91N2O6P/c1-6-8-10-12-14-16-18-20-21-22-23-24-25-27-29-31-33-35-37-39-45(49)46-43(42-53-54(50,51)52-41-40-47(3,4)5)44(48)38-36-34-32-30-28-26-19-17-15-13-11-9-7-2/h36,38,43-44,48H,6-35,37,39-42H2,1-5H3,(H-,46,49,50,51)/b38-36+/t43-,44+/m0/s1</inchi>
  <inchikey>FJJANLYCZUNFSE-TWKUQIQBSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Sphingolipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>74532</chebi_id>
  <pubchem_compound_id>44260125</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0012107</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>SM(d18:1/24:1(15Z))</name>
  <synonyms></synonyms>
  <chemical_formula>C47H93N2O6P</chemical_formula>
  <monisotopic_molecular_weight>812.677125</monisotopic_molecular_weight>
  <smiles>CCCCCCCC/C=C\CCCCCCCCCCCCCC(=O)N[C@@H](COP(=O)([O-])OCC[N+](C)(C)C)[C@H](O)/C=C/CCCCCCCCCCCCC</smiles>
  <inchi>InChI=1S/C47H93N2O6P/c1-6-8-10-12-14-16-18-20-21-22-23-24-25-26-27-29-31-33-35-37-39-41-47(51)48-45(44-55-56(52,53)54-43-42-49(3,4)5)46(50)40-38-36-34-32-30-28-19-17-15-13-11-9-7-2/h20-21,38,40,45-46,50H,6-19,22-37,39,41-44H2,1-5H3,(H-,48,51,52,53)/b21-20-,40-38+/t45-,46+/m0/s1</inchi>
  <inchikey>WKZHECFHXLTOLJ-QYKFWSDSSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Sphingolipids</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>74535</chebi_id>
  <pubchem_compound_id>44260126</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0013302</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>Phenylalanylphenylalanine</name>
  <synonyms><synonym>Phe-Phe</synonym></synonyms>
  <chemical_formula>C18H20N2O3</chemical_formula>
  <monisotopic_molecular_weight>312.147392</monisotopic_molecular_weight>
  <smiles>N[C@@H](Cc1ccccc1)C(=O)N[C@@H](Cc1ccccc1)C(=O)O</smiles>
  <inchi>InChI=1S/C18H20N2O3/c19-15(11-13-7-3-1-4-8-13)17(21)20-16(18(22)23)12-14-9-5-2-6-10-14/h1-10,15-16H,11-12,19H2,(H,20,21)(H,22,23)/t15-,16-/m0/s1</inchi>
  <inchikey>GKZIWHRNKRBEOH-HOTGVXAUSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Peptides</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Feces</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>72723</chebi_id>
  <pubchem_compound_id>6993089</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0014426</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Lidocaine</name>
  <synonyms></synonyms>
  <chemical_formula>C14H22N2O</chemical_formula>
  <monisotopic_molecular_weight>234.173213</monisotopic_molecular_weight>
  <smiles>CCN(CC)CC(=O)Nc1c(C)cccc1C</smiles>
  <inchi>InChI=1S/C14H22N2O/c1-5-16(6-2)10-13(17)15-14-11(3)8-7-9-12(14)4/h7-9H,5-6,10H2,1-4H3,(H,15,17)</inchi>
  <inchikey>NNJVILVZKWQKPM-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class/>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Drug</origin></origins></ontology>
  <kegg_id>C07073</kegg_id>
  <chebi_id>6456</chebi_id>
  <pubchem_compound_id>3676</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0014583</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Trimethoprim</name>
  <synonyms></synonyms>
  <chemical_formula>C14H18N4O3</chemical_formula>
  <monisotopic_molecular_weight>290.137890</monisotopic_molecular_weight>
  <smiles>COc1cc(Cc2cnc(N)nc2N)cc(OC)c1OC</smiles>
  <inchi>InChI=1S/C14H18N4O3/c1-19-10-5-8(6-11(20-2)12(10)21-3)4-9-7-17-14(16)18-13(9)15/h5-7H,4H2,1-3H3,(H4,15,16,17,18)</inchi>
  <inchikey>IEDVJHCEMCRBQM-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class/>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Drug</origin></origins></ontology>
  <kegg_id>C01965</kegg_id>
  <chebi_id>45924</chebi_id>
  <pubchem_compound_id>5578</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0014704</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Carbamazepine</name>
  <synonyms></synonyms>
  <chemical_formula>C15H12N2O</chemical_formula>
  <monisotopic_molecular_weight>236.094963</monisotopic_molecular_weight>
  <smiles>NC(=O)N1c2ccccc2C=Cc2ccccc21</smiles>
  <inchi>InChI=1S/C15H12N2O/c16-15(18)17-13-7-3-1-5-11(13)9-10-12-6-2-4-8-14(12)17/h1-10H,(H2,16,18)</inchi>
  <inchikey>FFGPTBGBLSHEPO-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class/>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Drug</origin></origins></ontology>
  <kegg_id>C06868</kegg_id>
  <chebi_id>3387</chebi_id>
  <pubchem_compound_id>2554</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0014724</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Diclofenac</name>
  <synonyms></synonyms>
  <chemical_formula>C14H11Cl2NO2</chemical_formula>
  <monisotopic_molecular_weight>295.016684</monisotopic_molecular_weight>
  <smiles>O=C(O)Cc1ccccc1Nc1c(Cl)cccc1Cl</smiles>
  <inchi>InChI=1S/C14H11Cl2NO2/c15-10-5-3-6-11(16)14(10)17-12-7-2-1-4-9(12)8-13(18)19/h1-7,17H,8H2,(H,18,19)</inchi>
  <inchikey>DCOPUUMXTXDBNB-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class/>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Drug</origin></origins></ontology>
  <kegg_id>C01690</kegg_id>
  <chebi_id>47381</chebi_id>
  <pubchem_compound_id>3033</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0015150</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Sulfamethoxazole</name>
  <synonyms></synonyms>
  <chemical_formula>C10H11N3O3S</chemical_formula>
  <monisotopic_molecular_weight>253.052112</monisotopic_molecular_weight>
  <smiles>Cc1cc(NS(=O)(=O)c2ccc(N)cc2)no1</smiles>
  <inchi>InChI=1S/C10H11N3O3S/c1-7-6-10(12-16-7)13-17(14,15)9-4-2-8(11)3-5-9/h2-6H,11H2,1H3,(H,12,13)</inchi>
  <inchikey>JLKIGFTWXXRPMT-UHFFFAOYSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class/>
    <class/>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <ontology><origins><origin>Drug</origin></origins></ontology>
  <kegg_id>C07315</kegg_id>
  <chebi_id>9332</chebi_id>
  <pubchem_compound_id>5329</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0028685</accession>
  <status>detected</status>
  <secondary_accessions></secondary_accessions>
  <name>Alanylglutamine</name>
  <synonyms><synonym>Ala-Gln</synonym></synonyms>
  <chemical_formula>C8H15N3O4</chemical_formula>
  <monisotopic_molecular_weight>217.106256</monisotopic_molecular_weight>
  <smiles>C[C@H](N)C(=O)N[C@@H](CCC(N)=O)C(=O)O</smiles>
  <inchi>InChI=1S/C8H15N3O4/c1-4(9)7(13)11-5(8(14)15)2-3-6(10)12/h4-5H,2-3,9H2,1H3,(H2,10,12)(H,11,13)(H,14,15)/t4-,5-/m0/s1</inchi>
  <inchikey>HJCMDXDYPOUFDY-WHFBIAKZSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic acids and derivatives</super_class>
    <class>Peptides</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Feces</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id/>
  <chebi_id>73788</chebi_id>
  <pubchem_compound_id>123935</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0060180</accession>
  <status>quantified</status>
  <secondary_accessions><accession>HMDB60180</accession></secondary_accessions>
  <name>3-Phosphoglyceric acid</name>
  <synonyms></synonyms>
  <chemical_formula>C3H7O7P</chemical_formula>
  <monisotopic_molecular_weight>185.992939</monisotopic_molecular_weight>
  <smiles>O=C(O)[C@H](O)COP(=O)(O)O</smiles>
  <inchi>InChI=1S/C3H7O7P/c4-2(3(5)6)1-10-11(7,8)9/h2,4H,1H2,(H,5,6)(H2,7,8,9)/t2-/m1/s1</inchi>
  <inchikey>OSJPPGNTCRNQQC-UWTATZPHSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Organic oxygen compounds</super_class>
    <class>Carbohydrates and carbohydrate conjugates</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen><biospecimen>Urine</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C00197</kegg_id>
  <chebi_id>17794</chebi_id>
  <pubchem_compound_id>439183</pubchem_compound_id>
</metabolite>
<metabolite>
  <version>sample</version>
  <accession>HMDB0062631</accession>
  <status>quantified</status>
  <secondary_accessions></secondary_accessions>
  <name>Decanoylcarnitine</name>
  <synonyms><synonym>Decanoyl-L-carnitine</synonym></synonyms>
  <chemical_formula>C17H33NO4</chemical_formula>
  <monisotopic_molecular_weight>315.240959</monisotopic_molecular_weight>
  <smiles>CCCCCCCCCC(=O)O[C@H](CC(=O)[O-])C[N+](C)(C)C</smiles>
  <inchi>InChI=1S/C17H33NO4/c1-5-6-7-8-9-10-11-12-17(21)22-15(13-16(19)20)14-18(2,3)4/h15H,5-14H2,1-4H3/t15-/m1/s1</inchi>
  <inchikey>LZOSYCMHQXPBFU-OAHLLOKOSA-N</inchikey>
  <taxonomy>
    <kingdom>Organic compounds</kingdom>
    <super_class>Lipids and lipid-like molecules</super_class>
    <class>Fatty Acyls</class>
  </taxonomy>
  <biological_properties>
    <biospecimen_locations><biospecimen>Blood</biospecimen></biospecimen_locations>
  </biological_properties>
  <kegg_id>C03299</kegg_id>
  <chebi_id>28717</chebi_id>
  <pubchem_compound_id>11953821</pubchem_compound_id>
</metabolite>
</hmdb>
