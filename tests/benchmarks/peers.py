"""Times the peers. It runs in their own environment, and prints its figures as JSON on its last line."""

import contextlib
import io
import json
import tempfile
import time
from pathlib import Path


def best_time(work, repeats):
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
            result = work()
        times.append(time.perf_counter() - start)
    return min(times), result


def pyslope_search():
    from pyslope import Material, Slope

    def work():
        slope = Slope(height=10, angle=None, length=20)
        slope.set_materials(Material(unit_weight=20, friction_angle=19.6, cohesion=3, depth_to_bottom=15))
        slope.update_analysis_options(slices=50, iterations=10_000)
        slope.analyse_slope()
        return slope.get_min_FOS(), len(slope._search)

    seconds, (k, circles) = best_time(work, 3)
    return {"seconds": seconds, "k": k, "circles": circles}


def xslope_search():
    import xslope
    from xslope.fileio import load_slope_data, save_slope_data_to_xlsx
    from xslope.search import circular_search

    model = {"unit_system": "si", "gamma_water": 9.81, "tcrack_depth": 0.0, "tcrack_water": 0.0, "k_seismic": 0.0}
    model["materials"] = [{"name": "fill", "gamma": 20.0, "option": "mc", "c": 3.0, "phi": 19.6, "u": "none"}]
    model["profile_lines"] = [{"mat_id": 0, "coords": [(0, 25), (30, 25), (50, 35), (90, 35)]}]
    # xslope needs a circle to start from: this is the one through the toe that its guide recommends.
    model |= {"max_depth": 20.0, "circles": [{"Xo": 40.0, "Yo": 45.0, "Depth": 45 - 500**0.5, "R": 500**0.5}]}
    with tempfile.TemporaryDirectory() as folder, contextlib.redirect_stdout(io.StringIO()):
        path = str(Path(folder, "acads.xlsx"))
        save_slope_data_to_xlsx(
            model, path, template=str(Path(xslope.__file__).with_name("resources") / "input_template.xlsx")
        )
        loaded = load_slope_data(path)
    seconds, found = best_time(lambda: circular_search(loaded, "spencer", num_slices=50), 2)
    return {"seconds": seconds, "k": found[0][0]["FS"]}


def geofound_call():
    import geofound

    soil, footing = geofound.create_soil(30, 5, 18), geofound.create_foundation(3, 2, 1.5)
    return best_time(lambda: [geofound.capacity_vesic_1975(soil, footing) for _ in range(2000)], 5)[0] / 2000


if __name__ == "__main__":
    print(json.dumps({"pyslope": pyslope_search(), "xslope": xslope_search(), "geofound": geofound_call()}))
