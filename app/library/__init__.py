"""The functions behind the public Python names."""
