import os

from hypothesis import HealthCheck, settings

settings.register_profile(
    "xlgeo", derandomize=True, database=None, deadline=None, max_examples=100, suppress_health_check=list(HealthCheck)
)
settings.load_profile("xlgeo")

# Whatever language xlgeo has been installed in.
os.environ["XLGEO_LANG"] = "en"
