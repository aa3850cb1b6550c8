"""Cutting and grinding a worm's thread, and hobbing a worm wheel's teeth."""

import math
from collections.abc import Iterator
from itertools import pairwise

from drivewright.language import Text
from drivewright.parts.features import SprocketTeeth, SpurTeeth, VeeGrooves, WheelTeeth, WormThread
from drivewright.parts.registry import Handlers, Teeth
from drivewright.parts.worm_rims import has_ground_thread
from drivewright.production.equipment import ROUGHNESS_TESTER
from drivewright.production.features import machining
from drivewright.production.holding import on_mandrel, on_own_axis
from drivewright.production.job import Job
from drivewright.production.operation import Cut, Operation, Trace, all_round, exactly, say
from drivewright.production.rim_forms import sprocket_hobbing
from drivewright.production.spur_teeth import (
    ARBOR,
    HANDS,
    has_ground_flanks,
    hobbing,
    left_to_grind,
    on_hobber,
    tooth_grinding,
)
from drivewright.standards.series import ceil_to
from drivewright.teeth.hob import hob_swivel_deg, hob_thread
from drivewright.teeth.thread import hob_for
from drivewright.teeth.worm_pair import WormGeometry

WIRES = Text("micrometer and three wires", "micrometro e tre rulli")
MASTER_WORM = Text("the mating worm and marking blue", "vite coniugata e blu di Prussia")

_DISC_CUTTER_TEETH = 20
_STEEPEST_RADIAL_FEED_DEG = 8.0  # past this, a hob fed radially cuts away flank that the worm needs
_RADIAL_FEED_SHARE = 0.2
_TANGENTIAL_FEED_SHARE = 0.6
_MOST_THREADS_DRAWN = 12


grinding_teeth = Handlers[[Job], Operation | None]("plan the grinding of", Teeth)


def flank_grinding(job: Job) -> Iterator[Operation]:
    return filter(None, (grinding_teeth(teeth, job) for teeth in job.part.features_of(Teeth)))


machining.of(SpurTeeth)(lambda teeth, job: hobbing(job, teeth))
grinding_teeth.of(SpurTeeth)(
    lambda teeth, job: tooth_grinding(job, teeth) if has_ground_flanks(job, teeth) else None
)
grinding_teeth.constant(None, WheelTeeth, SprocketTeeth)
machining.of(SprocketTeeth)(sprocket_hobbing)
machining.constant(None, VeeGrooves)  # they are turned, with the rest of the lathe's work


@machining.of(WormThread)
def _thread_milling(thread: WormThread, job: Job) -> Operation | None:
    """A rod has its thread already. One that will not be ground is milled to size with a form cutter."""
    worm, ground = thread.geometry, has_ground_thread(job.part)
    if worm.thread:
        return None
    depth = (worm.worm_tip_diameter_mm - worm.worm_root_diameter_mm) / 2
    cutter = ceil_to(50 + 10 * worm.normal_module_mm, 10)
    helix = (worm.worm_length_mm + worm.axial_pitch_mm) / math.sin(math.radians(worm.lead_angle_deg))
    what = say(
        "Mill the thread: z = {z}, {hand}, lead {lead}, {h} deep{left}",
        "Fresare il filetto: z = {z}, {hand}, passo dell'elica {lead}, profondità {h}{left}",
        z=worm.starts,
        hand=HANDS[worm.hand],
        lead=Text("{p:.3f}", "{p:.3f}").of(p=float(worm.lead_mm)),
        h=depth,
        left=left_to_grind(job)
        if ground
        else say("; to size, {form} form", "; a finire, profilo {form}", form=worm.flank),
    )
    tool = say(
        "disc cutter Ø{d}, {n} teeth, HSS, tilted {gamma}°",
        "fresa a disco Ø{d}, {n} denti, HSS, inclinata di {gamma}°",
        d=cutter,
        n=_DISC_CUTTER_TEETH,
        gamma=float(worm.lead_angle_deg),
    )
    regime = job.regimes.milling("thread_milling", cutter, _DISC_CUTTER_TEETH, helix, depth, worm.starts)
    return Operation(
        "teeth",
        Text("Thread milling", "Fresatura del filetto"),
        Text("Thread milling machine", "Fresatrice per filetti"),
        on_own_axis(job),
        (WIRES,),
        job.finished_shape,
        (Cut(what, tool, regime, _thread_marks(thread)),),
    )


@grinding_teeth.of(WormThread)
def _thread_grinding(thread: WormThread, job: Job) -> Operation | None:
    if not has_ground_thread(job.part):
        return None
    worm, stock = thread.geometry, job.table.grinding_allowance_mm / 2
    length = worm.worm_length_mm + worm.axial_pitch_mm
    dressed = say(
        "alumina wheel dressed for {form}", "mola al corindone profilata per {form}", form=worm.flank
    )
    if worm.grinding_wheel_diameter_mm:
        size = float(worm.grinding_wheel_diameter_mm)
        dressed = say("double-cone alumina wheel Ø{d}", "mola biconica al corindone Ø{d}", d=size)
    cut = Cut(
        say(
            "Grind both flanks to the {form} form",
            "Rettificare i due fianchi a profilo {form}",
            form=worm.flank,
        ),
        dressed,
        job.regimes.thread_grinding(worm.worm_diameter_mm, length, worm.lead_mm, stock, 2 * worm.starts),
        _thread_marks(thread),
    )
    return Operation(
        "grinding",
        Text("Thread grinding", "Rettifica del filetto"),
        Text("Thread grinder", "Rettificatrice per filetti"),
        on_own_axis(job),
        (WIRES, ROUGHNESS_TESTER),
        job.finished_shape,
        (cut,),
    )


@machining.of(WheelTeeth)
def _wheel_hobbing(teeth: WheelTeeth, job: Job) -> Operation:
    worm = teeth.geometry
    thread = hob_thread(worm)
    hob = hob_for(thread).tip_diameter_mm
    depth = (worm.wheel_throat_diameter_mm - hob_for(thread).wheel_root_diameter_mm) / 2
    if worm.lead_angle_deg <= _STEEPEST_RADIAL_FEED_DEG:
        feed, share = Text("radial feed", "avanzamento radiale"), _RADIAL_FEED_SHARE
        travel = (worm.wheel_outside_diameter_mm - worm.wheel_root_diameter_mm) / 2
    else:
        feed, share = Text("tangential feed", "avanzamento tangenziale"), _TANGENTIAL_FEED_SHARE
        travel = 2 * math.sqrt(depth * (worm.wheel_outside_diameter_mm - depth)) + 3 * worm.axial_pitch_mm
    what, tool = _hob_and_setting(worm, feed)
    regime = job.regimes.hobbing(hob, worm.ratio, travel, depth, plunge_share=share)
    half = min(worm.face_width_mm / 2, 0.4 * hob)
    across = [half * (step / 4 - 1) for step in range(9)]
    root = [
        (z, min(thread.centre_distance_mm - math.sqrt(hob**2 / 4 - z**2), job.crown.diameter_mm / 2))
        for z in across
    ]
    throat = job.surface_marks(*(edge for edge in job.part.profile.edges() if edge.surface.use == "throat"))
    cut = Cut(what, tool, regime, (*all_round(*root), *throat))
    return on_hobber(job, on_mandrel(job, ARBOR), MASTER_WORM, cut)


def _hob_and_setting(worm: WormGeometry, feed: Text) -> tuple[Text, Text]:
    """What to do, and the tool."""
    hob = hob_thread(worm)
    cut = {"z": worm.teeth, "feed": feed, "a": exactly(hob.centre_distance_mm)}
    tool = {
        "d": float(hob_for(hob).tip_diameter_mm),
        "form": worm.flank,
        "z": worm.starts,
        "hand": HANDS[worm.hand],
    }
    if not worm.hob_oversize:
        return say(
            "Hob {z} teeth by {feed}, at centre distance {a}",
            "Dentare z = {z} con {feed}, a interasse {a}",
            **cut,
        ), say(
            "hob Ø{d} like the worm ({form}, z = {z}, {hand}), HSS",
            "creatore Ø{d} come la vite ({form}, z = {z}, {hand}), HSS",
            **tool,
        )
    return say(
        "Hob {z} teeth by {feed}, at centre distance {a}, with the hob's axis swivelled by {swivel}°",
        "Dentare z = {z} con {feed}, a interasse {a}, con l'asse del creatore inclinato di {swivel}°",
        swivel=hob_swivel_deg(worm),
        **cut,
    ), say(
        "oversize hob Ø{d}, lead angle {angle}° ({form}, z = {z}, {hand}), HSS",
        "creatore maggiorato Ø{d}, elica a {angle}° ({form}, z = {z}, {hand}), HSS",
        angle=hob.lead_angle_deg,
        **tool,
    )


def _thread_marks(thread: WormThread) -> tuple[Trace, ...]:
    """A zigzag between the tip and the root; a long thread is drawn coarser than it is."""
    worm = thread.geometry
    halves = 2 * max(1, min(_MOST_THREADS_DRAWN, round(worm.worm_length_mm / worm.axial_pitch_mm)))
    places = [
        thread.centre_z_mm + worm.worm_length_mm * (index / halves - 0.5) for index in range(halves + 1)
    ]
    radii = worm.worm_root_diameter_mm / 2, worm.worm_tip_diameter_mm / 2
    points = (
        (low + (high - low) * share, radii[(index + step) % 2])
        for index, (low, high) in enumerate(pairwise(places))
        for step, share in ((0, 0.25), (1, 0.75))
    )
    return all_round(*points)
