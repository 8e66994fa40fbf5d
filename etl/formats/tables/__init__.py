"""Tables in text and workbooks, and how their columns are recognised."""
