"""Times the peer that is named. It runs in the peers' environment, and prints the figures as JSON on its last line."""

import contextlib
import io
import json
import statistics
import sys
import tempfile
import time
from pathlib import Path


def best_time(work, repeats, pick=min):
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
            result = work()
        times.append(time.perf_counter() - start)
    return pick(times), result


def pyslope_search(repeats=5):
    from pyslope import Material, Slope

    def work():
        slope = Slope(height=10, angle=None, length=20)
        slope.set_materials(Material(unit_weight=20, friction_angle=19.6, cohesion=3, depth_to_bottom=15))
        slope.update_analysis_options(slices=50, iterations=10_000)
        slope.analyse_slope()
        return slope.get_min_FOS(), len(slope._search)

    seconds, (k, circles) = best_time(work, repeats, statistics.median)
    return {"seconds": seconds, "k": k, "circles": circles}


def pyslope_once():
    return pyslope_search(1)


def _xslope_model():
    import xslope
    from xslope.fileio import load_slope_data, save_slope_data_to_xlsx

    model = {"unit_system": "si", "gamma_water": 9.81, "tcrack_depth": 0.0, "tcrack_water": 0.0, "k_seismic": 0.0}
    model["materials"] = [{"name": "fill", "gamma": 20.0, "option": "mc", "c": 3.0, "phi": 19.6, "u": "none"}]
    model["materials"][0] |= {"E": 1e5, "nu": 0.3}
    model["profile_lines"] = [{"mat_id": 0, "coords": [(0, 25), (30, 25), (50, 35), (90, 35)]}]
    # xslope needs a circle to start from: this is the one through the toe that its guide recommends.
    model |= {"max_depth": 20.0, "circles": [{"Xo": 40.0, "Yo": 45.0, "Depth": 45 - 500**0.5, "R": 500**0.5}]}
    with tempfile.TemporaryDirectory() as folder, contextlib.redirect_stdout(io.StringIO()):
        path = str(Path(folder, "acads.xlsx"))
        save_slope_data_to_xlsx(
            model, path, template=str(Path(xslope.__file__).with_name("resources") / "input_template.xlsx")
        )
        return load_slope_data(path)


def xslope_search():
    from xslope.search import circular_search

    loaded = _xslope_model()
    seconds, found = best_time(lambda: circular_search(loaded, "spencer", num_slices=50), 1)
    return {"seconds": seconds, "k": found[0][0]["FS"]}


def xslope_elements():
    """Strength reduction on about 1,000 quadratic triangles, to xslope's own tolerance of 0.01."""
    from xslope.fem import build_fem_data, solve_ssrm
    from xslope.mesh import build_mesh_from_polygons, get_material_polygons

    loaded = _xslope_model()

    def work():
        mesh = build_mesh_from_polygons(get_material_polygons(loaded), target_size=1.5, element_type="tri6")
        return solve_ssrm(build_fem_data(loaded, mesh), F_min=0.8, F_max=1.2)["FS"], len(mesh["elements"])

    seconds, (k, elements) = best_time(work, 1)
    return {"seconds": seconds, "k": k, "elements": elements}


def geofound_call():
    import geofound

    soil, footing = geofound.create_soil(30, 5, 18), geofound.create_foundation(3, 2, 1.5)
    return best_time(lambda: [geofound.capacity_vesic_1975(soil, footing) for _ in range(2000)], 5)[0] / 2000


if __name__ == "__main__":
    print(json.dumps(globals()[sys.argv[1]]()))
