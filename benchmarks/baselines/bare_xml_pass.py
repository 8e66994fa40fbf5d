"""Parses HMDB's archive and extracts nothing."""

import sys
import zipfile

from lxml import etree

if __name__ == "__main__":
    with zipfile.ZipFile(sys.argv[1]) as archive, archive.open(archive.namelist()[0]) as file:
        for _, element in etree.iterparse(file, tag="{http://www.hmdb.ca}metabolite"):
            element.clear()
