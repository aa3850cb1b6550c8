"""Seeded designs over every element, as the tables of a design file."""

import math

from tests.gear_motors import gear_motor_tables
from tests.reducers import reducer_tables

MODULES_MM = (0.3, 0.5, 0.8, 1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25)
ANGLES_DEG = (14.5, 17.5, 20, 20, 20, 25, 30)
STEELS = ("C40", "C45", "42CrMo4", "16MnCr5", "S355", "X5CrNi18-10")
LOOSE_MATERIALS = ("C45", "CuZn39Pb3", "AlSi1MgMn", "POM", "PA66", "PLA")
BORES_MM = (2, 3, 4, 5, 6, 6.35, 8, 10, 12, 12.7, 15, 19.05, 20, 25, 30, 40, 50, 60, 80)


def between(rng, low, high):
    """Even on a log scale, to three figures."""
    return float(f"{math.exp(rng.uniform(math.log(low), math.log(high))):.3g}")


def motor(rng, most_kw=500):
    return {"power_kw": between(rng, 0.1, most_kw), "speed_rpm": between(rng, 500, 3000)}


def pair_table(rng):
    starts, module = rng.choice((1, 1, 1, 2, 2, 3, 4, 5, 6, 8, 10, 12)), rng.choice(MODULES_MM)
    table = {
        rng.choice(("axial_module_mm", "normal_module_mm")): module,
        "starts": starts,
        "teeth": round(between(rng, 17, 300)),
        "diameter_factor": round(rng.uniform(7, 13) + starts, 1),
        "pressure_angle_deg": rng.choice(ANGLES_DEG),
        "flank": rng.choice(("ZA", "ZN", "ZI", "ZK")),
        "hand": rng.choice(("right", "left")),
        "profile_shift": rng.choice((0, 0, round(rng.uniform(-0.5, 0.5), 2))),
    }
    if rng.random() < 0.25:
        table["worm_length_mm"] = round(module * between(rng, 12, 250), 1)
    return table


def bare_pair(rng):
    table = pair_table(rng)
    if rng.random() < 0.3:
        module = table.get("axial_module_mm") or table["normal_module_mm"]
        table["worm_bore_mm"] = round(module * table["diameter_factor"] * 0.35, 1)
    return {"worm_pair": table}


def rated_worm_drive(rng):
    tables = {"motor": {"speed_rpm": between(rng, 500, 3000)}, "worm_pair": pair_table(rng), "worm_shaft": {}}
    return tables | {name: {} for name in ("wheel_shaft", "coupling") if rng.random() < 0.6}


def searched_worm_drive(rng):
    tables = {"motor": motor(rng, 30), "worm_pair": {"ratio": round(between(rng, 7, 80))}, "worm_shaft": {}}
    tables |= {"wheel_shaft": {}, "coupling": {}}
    if rng.random() < 0.3:
        tables["spur_stage"] = [{"ratio": between(rng, 1.5, 4)}]
    if rng.random() < 0.2:
        tables["hoist"] = {"drum_diameter_mm": round(between(rng, 250, 800), -1)}
    return tables


def loaded_gear_motor(rng):
    load = {"torque_nm": between(rng, 10, 5000), "speed_rpm": between(rng, 10, 250)}
    return {"load": load, "coupling": {}, "worm_pair": {}, "worm_shaft": {}, "wheel_shaft": {}}


def loaded_train(rng):
    """Spur stages under a load, alone or after a worm pair."""
    stages, worm = rng.choice((1, 2, 2, 3)), rng.random() < 0.3
    ratio = between(rng, 40, 300) if worm else between(rng, 2**stages, 5**stages)
    load = {"torque_nm": between(rng, 20, 3000), "speed_rpm": round(1430 / ratio, 2)}
    load |= {
        "service_factor": rng.choice((1, 1.25, 1.5)),
        "radial_n": rng.choice((0, between(rng, 300, 5000))),
    }
    tables = {"load": load, "coupling": {}, "spur_stage": [{}] * (1 if worm else stages)}
    return tables | {"worm_pair": {}, "worm_shaft": {}} if worm else tables


def coupling(rng):
    table = {
        "transmission": rng.choice(("friction", "fitted")),
        "material": rng.choice((*STEELS, "EN-GJL-250")),
    }
    return {"motor": motor(rng) | {"speed_rpm": between(rng, 100, 3000)}, "coupling": table}


def spur_drive(rng):
    stages = [
        {
            "ratio": between(rng, 1.2, 6),
            "pressure_angle_deg": rng.choice(ANGLES_DEG),
            "width_factor": rng.choice((8, 10, 12, 16, 20)),
        }
        for _ in range(rng.choice((1, 1, 2, 2, 3)))
    ]
    tables = {"motor": motor(rng), "spur_stage": stages}
    if rng.random() < 0.6:
        tables["coupling"] = {}
    if rng.random() < 0.3:
        drum, ratio = round(between(rng, 200, 800), -1), math.prod(stage["ratio"] for stage in stages)
        if drum * tables["motor"]["speed_rpm"] / ratio / 19099 < 25:  # m/s: no rope runs faster
            tables["hoist"] = {"drum_diameter_mm": drum}
    return tables


def own_shaft(rng):
    """From stubby to 2 m long, with every diameter left out."""
    drive = motor(rng)
    scale = max(1.0, (9550 * drive["power_kw"] / drive["speed_rpm"] / 40) ** (1 / 3))
    seat, ring = round(45 * scale), round(20 * scale)
    sections = [{"length_mm": seat, "use": "key"}, {"length_mm": round(between(rng, 10, 150))}]
    sections += [{"length_mm": ring, "use": rng.choice(("thread", "circlip"))}] * (rng.random() < 0.6)
    sections += [{"length_mm": ring, "use": "bearing"}, {"length_mm": round(between(rng, 20, 1400))}]
    sections += [{"length_mm": ring, "use": "bearing"}, {"length_mm": round(between(rng, 10, 400))}]
    far = sum(section["length_mm"] for section in sections) + seat / 2
    sections += [{"length_mm": seat, "use": "key"}]
    sections += [{"length_mm": round(1.3 * ring), "use": "thread"}] * (rng.random() < 0.5)
    force = 300 * scale**2
    loads = [
        {"at_mm": seat / 2, "torque_share": 1},
        {"at_mm": far, "torque_share": -1, "mass_kg": round(3 * scale)}
        | {key: round(rng.uniform(-force, force)) for key in ("y_n", "z_n", "axial_n")},
    ]
    tables = {"motor": drive, "shaft": {"material": rng.choice(STEELS), "section": sections, "load": loads}}
    return tables | {name: {} for name in ("sleeve", "coupling") if rng.random() < 0.4}


def wrapped_drive(rng):
    """Belts, a chain or both: on their own, or round a worm pair or spur stages."""
    wrapped = rng.choice((("belt_stage",), ("chain_stage",), ("belt_stage", "chain_stage")))
    tables = {name: {"direction_deg": rng.choice((0, 30, 90, -45, 180))} for name in wrapped}
    gears = rng.choice(("none", "worm", "spur", "spur"))
    if gears == "worm":
        tables |= {"worm_pair": {}, "worm_shaft": {}, "wheel_shaft": {}}
    elif gears == "spur":
        tables["spur_stage"] = [{}, {}]
    if gears == "none":
        tables = {name: table | {"ratio": between(rng, 0.7, 4)} for name, table in tables.items()}
        return tables | {
            "motor": {"power_kw": between(rng, 0.3, 45), "speed_rpm": rng.choice((720, 960, 1450))}
        }
    return tables | {"load": {"torque_nm": between(rng, 60, 3000), "speed_rpm": between(rng, 15, 60)}}


def helical_train(rng):
    """Helical or shifted stages, with all else left to be sized. Some pinions are cut on their shafts."""
    stages = []
    for _ in range(rng.choice((1, 1, 2, 2, 3))):
        stage = {"ratio": between(rng, 1.5, 6), "material": rng.choice(("18NiCrMo5", "42CrMo4", "C45"))}
        if rng.random() < 0.75:
            stage["helix_angle_deg"] = rng.choice((8, 12, 15, 20, 25, 30, 35))
        else:
            stage["pinion_shift"] = round(rng.uniform(0.1, 0.5), 2)
        stages.append(stage | _some(rng, 0.25, hand="left", pinion_construction="integral"))
    drive = {
        "power_kw": between(rng, 0.25, 200 / len(stages) ** 2),
        "speed_rpm": rng.choice((720, 960, 1450, 2900)),
    }
    return {"motor": drive, "spur_stage": stages} | _some(rng, 0.6, coupling={})


def pair_on_given_centres(rng):
    """A rated pair that must meet a centre distance. One in four speeds up."""
    module, helix = rng.choice((1.5, 2, 2.5, 3, 4, 5, 6, 8)), rng.choice((0, 0, 10, 15, 22))
    teeth = [small := rng.randrange(14, 32), round(small * rng.uniform(1.3, 4.5))]
    centres = module * (sum(teeth) / 2 / math.cos(math.radians(helix)) + rng.uniform(0, 0.7))
    speed, (driving, driven) = rng.choice((720, 960, 1450)), teeth[:: -1 if rng.random() < 0.25 else 1]
    stage = {"module_mm": module, "pinion_teeth": driving, "gear_teeth": driven, "helix_angle_deg": helix}
    stage |= {"centre_distance_mm": round(centres, 1), "material": "18NiCrMo5", "rating": "iso6336"}
    power = between(rng, 0.1, 0.5) * module**3 * small**2 * speed / 1e6 * 2
    return {
        "motor": {"power_kw": round(power, 2), "speed_rpm": round(speed * small / driving)},
        "spur_stage": [stage],
    }


def loaded_hoist(rng):
    """A winch that is sized backwards from its load, on a worm pair or on cylindrical stages."""
    load = between(rng, 1000, 40000)
    drum = 10 * round(2 * load**0.25 * rng.uniform(1, 1.5))
    gears, ratio = rng.choice(
        (
            ({"worm_pair": {}, "worm_shaft": {}}, between(rng, 25, 70)),
            ({"spur_stage": [{}, {}]}, between(rng, 12, 25)),
            ({"spur_stage": [{"helix_angle_deg": 12}] * 3}, between(rng, 30, 90)),
        )
    )
    hoist = {"drum_diameter_mm": drum, "load_n": load, "speed_m_s": round(drum * 1440 / ratio / 19099, 2)}
    return {"hoist": hoist, "coupling": {}} | gears


def course_shaft(rng):
    """A gear between the supports, and a pulley or a sprocket beyond them. It may be splined or hollow."""
    drive = {"power_kw": between(rng, 0.5, 40), "speed_rpm": between(rng, 100, 1500)}
    scale = max(1.0, (9550 * drive["power_kw"] / drive["speed_rpm"] / 60) ** (1 / 3))
    plain = drive["speed_rpm"] < 300 and rng.random() < 0.5
    support = {"length_mm": round((60 if plain else 20) * scale), "use": "journal" if plain else "bearing"}
    seat, gaps = round(50 * scale), [{"length_mm": round(between(rng, 25, 150))} for _ in range(3)]
    end = {"length_mm": seat, "use": rng.choice(("key", "spline"))}
    sections = [support, gaps[0], {"length_mm": seat, "use": "key"}, gaps[1], support, gaps[2], end]
    if rng.random() < 0.4:
        sections = [section | {"bore_mm": round(8 * scale)} for section in sections]
    lengths, way = [section["length_mm"] for section in sections], rng.choice((0, 45, 90, 180, -90))
    gear = {"diameter_mm": round(between(rng, 120, 250) * scale), "helix_angle_deg": rng.choice((0, 15, -20))}
    wheel = {rng.choice(("pulley", "sprocket")): {"diameter_mm": round(150 * scale), "direction_deg": way}}
    loads = [
        {"at_mm": sum(lengths[:2]) + seat / 2, "torque_share": 1, "gear": gear},
        {"at_mm": sum(lengths) - seat / 2, "torque_share": -1} | wheel,
    ]
    return {"motor": drive, "shaft": {"material": rng.choice(STEELS), "section": sections, "load": loads}}


def user_hub(rng, root_mm, face_mm):
    """A bore that suits a root diameter, and a hub for it: none, plain, keyed, or with a flat and a screw."""
    bore = max(bore for bore in BORES_MM if bore <= max(2, root_mm * rng.uniform(0.2, 0.4)))
    boss = {"diameter_mm": round(min(2 * bore + 4, root_mm - 2)), "length_mm": round(face_mm + bore + 8)}
    hubs = [False, {}, boss | {"keyway": False, "sides": 2}]
    if 5 <= bore <= 25:
        screw = {"set_screw": "M3" if bore < 10 else "M5"}
        hubs += [boss | screw | {"flat_mm": round(0.9 * bore, 1)}, boss | screw]
    if 12 <= bore <= 25:
        hubs += [boss | {"keyway": {"width_mm": 4, "depth_mm": 1.5}}]
    return bore, rng.choice(hubs)


def _toothing(rng):
    """The keys that a lone gear and a loose pair share, and their module."""
    pitch = rng.choice((None, None, None, 8, 12, 16, 24))
    module = 25.4 / pitch if pitch else rng.choice(MODULES_MM[2:13])
    keys = {"diametral_pitch": pitch} if pitch else {"module_mm": module}
    keys |= {"face_width_mm": round(module * rng.uniform(5, 12)), "material": rng.choice(LOOSE_MATERIALS)}
    keys |= {"pressure_angle_deg": rng.choice((14.5, 20, 20, 20, 25))}
    keys |= {"dedendum_factor": 1.157} if keys["pressure_angle_deg"] == 14.5 else {}
    return keys | _some(rng, 0.4, helix_angle_deg=rng.choice((10, 20, 30, 45)), hand="left"), module


def lone_gear(rng):
    (keys, module), teeth = _toothing(rng), round(between(rng, 9, 150))
    bore, hub = user_hub(rng, module * (teeth - 2.5), keys["face_width_mm"])
    shift = 0.4 if teeth < 14 else rng.choice((0, 0, 0.25))
    return {"gear": keys | {"teeth": teeth, "profile_shift": shift, "bore_mm": bore, "hub": hub}}


def loose_pair(rng):
    """Two gears with no motor and no shafts."""
    (keys, module), teeth = _toothing(rng), rng.randrange(20, 45)
    for name, count in (("pinion", teeth), ("gear", round(teeth * rng.uniform(1, 3)))):
        bore, hub = user_hub(rng, module * (count - 2.5), keys["face_width_mm"])
        keys |= {f"{name}_teeth": count, f"{name}_bore_mm": bore, f"{name}_hub": hub}
    return {"spur_stage": [keys]}


def lone_sprocket(rng):
    chain, pitch = rng.choice(
        (("06B-1", 9.525), ("08B-1", 12.7), ("40", 12.7), ("12B-2", 19.05), ("16B-1", 25.4))
    )
    teeth = round(between(rng, 11, 76))
    bore, hub = user_hub(rng, pitch * (teeth / math.pi - 1.2), pitch * (1.7 if chain.endswith("2") else 0.7))
    return {"sprocket": {"chain": chain, "teeth": teeth, "bore_mm": bore, "hub": hub}}


def replacement_wheel(rng):
    """A small pair as a hobbyist has it: a rod as the worm, or a wheel with no throat, in soft materials."""
    teeth = round(between(rng, 30, 200))
    if rng.random() < 0.5:
        thread, pitch = rng.choice(
            (("Tr10x2", 2), ("Tr8x8(P2)", 2), ("Tr16x4", 4), ("M8", 1.25), ("M12", 1.75))
        )
        keys = {"thread": thread}
    else:
        pitch = rng.choice((2.5, 3.175, 4, 6.35))
        keys = {"axial_pitch_mm": pitch, "starts": rng.choice((1, 2)), "throat": rng.random() < 0.3}
        keys |= {"worm_tip_diameter_mm": round(pitch * rng.uniform(4, 5.5), 1)}
        keys |= {"worm_material": rng.choice(("C45", "POM", "CuZn39Pb3"))}
    bore, hub = user_hub(rng, pitch / math.pi * (teeth - 2.5), 4 * pitch)
    keys |= {"teeth": teeth, "wheel_material": rng.choice(LOOSE_MATERIALS[1:])}
    return {"worm_pair": keys | {"wheel_bore_mm": bore, "wheel_hub": hub}}


def crowned_pair(rng):
    """A wheel that is cut by an oversize hob."""
    starts = rng.choice((1, 1, 2, 4))
    keys = {"axial_module_mm": rng.choice(MODULES_MM[3:12]), "starts": starts, "teeth": rng.randrange(28, 70)}
    keys |= {"diameter_factor": rng.choice((9, 10, 12)), "flank": rng.choice(("ZA", "ZN", "ZI", "ZK"))}
    keys |= {"hob_oversize": rng.choice((0.02, 0.05, 0.1)), "hand": rng.choice(("right", "left"))}
    return {"worm_pair": keys}


def iso_gear_motor(rng):
    """A worm pair that is sized by ISO/TS 14521, for a duty that is written with units."""
    torque, speed = between(rng, 150, 3000), between(rng, 20, 120)
    load = {
        "torque_nm": rng.choice((f"{torque / 10:.4g} daNm", f"{torque / 1.3558:.4g} lbf·ft", f"{torque} Nm")),
        "speed_rpm": rng.choice((f"{speed} giri/min", f"{speed / 9.5493:.3g} rad/s")),
        "speed_tolerance": "4 %",
    }
    iso = {
        "oil": rng.choice(("polyglycol", "mineral", "polyalphaolefin")),
        "life_h": rng.choice((10000, 25000)),
    }
    pair = {"rating": "iso14521", "wheel_material": "CuSn12Ni2", "iso14521": iso}
    coupling = {"transmission": rng.choice(("friction", "bushed"))}
    return {"load": load, "coupling": coupling, "worm_pair": pair, "worm_shaft": {}, "wheel_shaft": {}}


def housed_gear_motor(rng):
    return gear_motor_tables(rng.random(), rng.randrange(8))


def housed_reducer(rng):
    return reducer_tables(rng.random(), rng.randrange(420))


def housed_line(rng):
    """A housed unit with belts before it, a chain after it, or a pull on its output."""
    worm = rng.random() < 0.5
    load = {"torque_nm": between(rng, 100, 2500), "speed_rpm": between(rng, 20, 60)}
    gears = (
        {"worm_pair": _some(rng, 0.3, rating="iso14521")}
        if worm
        else {"spur_stage": [{"helix_angle_deg": 12}] * 2}
    )
    before = rng.choice(({"belt_stage": {"direction_deg": rng.choice((0, 45, 90))}}, {"coupling": {}}, {}))
    if rng.random() < 0.6 or not (worm or "belt_stage" in before):
        gears["chain_stage"] = {"direction_deg": rng.choice((0, 20, -30))}
    else:
        load["radial_n"] = round(100 * load["torque_nm"] ** 0.5)
    return {"load": load, "housing": {}} | gears | before


def _some(rng, chance, **keys):
    return {key: value for key, value in keys.items() if rng.random() < chance}


FIRST_KINDS = (bare_pair, rated_worm_drive, coupling, spur_drive, bare_pair, own_shaft, searched_worm_drive)
"""The machines of the first release. The tests' seeds count on this order."""
OPEN_KINDS = (
    *FIRST_KINDS,
    *(loaded_gear_motor, helical_train, lone_gear, wrapped_drive, replacement_wheel, pair_on_given_centres),
    *(course_shaft, loose_pair, loaded_train, crowned_pair, loaded_hoist, lone_sprocket, iso_gear_motor),
)
HOUSED_KINDS = (housed_gear_motor, housed_reducer, housed_line)
KINDS = (*OPEN_KINDS, *HOUSED_KINDS)


def design_tables(rng, index, kinds=KINDS):
    """The kinds of machine come in turn."""
    return kinds[index % len(kinds)](rng) | {"language": rng.choice(("en", "it"))}
