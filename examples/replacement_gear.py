"""A copy of a broken gear of 48 teeth, with a boss and a set screw. CadQuery then drills four holes in it."""

import cadquery as cq

import drivewright

gear = drivewright.spur_gear(
    module_mm=1.5,
    teeth=48,
    face_width_mm=12,
    bore_mm=16,
    hub={"diameter_mm": 30, "length_mm": 24, "set_screw": "M5"},
)

holes = cq.Workplane("XY").polarArray(24, 45, 360, 4).circle(5).extrude(30, both=True)
gear = gear.cut(*holes.solids().vals())

gear.exportStep("replacement_gear.step")
drivewright.export_stl(gear, "replacement_gear.stl")
