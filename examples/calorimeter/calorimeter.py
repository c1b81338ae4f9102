"""Electron showers in a calorimeter of lead and scintillator, from the beam to the ADC counts.

It draws in the same order as calorimeter.hpp, and so prints the same counts.
"""

import numpy as np

import ranluxpp

# A shower's depth follows a gamma distribution, whose shape grows with the logarithm of the energy.
GEV, DEPTH_SHAPE = [2, 5, 10, 20], [3.55, 4.01, 4.35, 4.70]
SPECTRUM = [0.4, 0.3, 0.2, 0.1]
LATERAL_PROFILE = [0.01, 0.04, 0.01, 0.04, 0.8, 0.04, 0.01, 0.04, 0.01]

LAYERS, TOWERS = 12, 9  # A layer is the unit of depth.
TRACKS_PER_GEV, PHOTONS_PER_TRACK, STRAY_TRACKS = 40, 36, 0.01
QUANTUM_EFFICIENCY, FIRST_DYNODE_GAIN = 0.25, 4
THRESHOLD = 20

totals = np.zeros((len(GEV), 3), dtype=np.int64)
for event in range(2000):
    rng = ranluxpp.default_rng(2026, key=event)

    # The shower: charged tracks cross the scintillator, and the deepest ones leak out.
    beam = rng.choice(len(GEV), p=SPECTRUM)
    tracks = rng.poisson(TRACKS_PER_GEV * GEV[beam])
    depth = rng.standard_gamma(DEPTH_SHAPE[beam], tracks)
    tower = rng.choice(TOWERS, tracks, p=LATERAL_PROFILE)
    cell = depth.astype(int) * TOWERS + tower
    crossings = np.bincount(cell[depth < LAYERS], minlength=LAYERS * TOWERS)

    # The readout of each cell: light, photoelectrons, and the photomultiplier's charge.
    photons = rng.poisson((crossings + STRAY_TRACKS) * PHOTONS_PER_TRACK)
    electrons = rng.binomial(photons, QUANTUM_EFFICIENCY)
    adc = rng.standard_gamma(electrons * FIRST_DYNODE_GAIN).astype(int)

    hits = adc[adc >= THRESHOLD]
    totals[beam] += 1, len(hits), hits.sum()

for gev, (events, hit_count, adc_sum) in zip(GEV, totals, strict=True):
    print(f"{gev:2} GeV: {events} events, {hit_count} hits, {adc_sum} ADC counts")
