"""The steps of the worked solution, first with values put in and then in symbols."""
