"""Numerical solutions that know only the balance laws, to hold the closed forms against."""

import numpy as np


class Conductor:
    """Finite volumes along one coordinate, with a node on each end.

    `area` gives the surface crossed at each position. An end is insulated unless it is held at a
    temperature or cooled by a film. Sources and side losses are per unit volume.
    """

    def __init__(self, start, end, conductivity, area=np.ones_like, cells=200):
        self.nodes = np.linspace(start, end, cells + 1)
        middles = (self.nodes[1:] + self.nodes[:-1]) / 2
        edges = np.concatenate([[start], middles, [end]])
        centres = (edges[1:] + edges[:-1]) / 2
        self.volumes = np.diff(edges) * (area(edges[:-1]) + 4 * area(centres) + area(edges[1:])) / 6
        self.links = conductivity * area(middles) / np.diff(self.nodes)
        self.end_areas = area(self.nodes[[0, -1]])
        self.matrix = np.diag(np.append(self.links, 0) + np.append(0, self.links))
        self.matrix -= np.diag(self.links, 1) + np.diag(self.links, -1)
        self.supply = np.zeros(cells + 1)
        self.held = {}

    def hold(self, end, temperature):
        self.held[end] = temperature
        return self

    def cool(self, end, coefficient, ambient):
        self.matrix[end, end] += coefficient * self.end_areas[end]
        self.supply[end] += coefficient * self.end_areas[end] * ambient
        return self

    def heat(self, source):
        self.supply += source * self.volumes
        return self

    def lose(self, side_loss, ambient):
        self.matrix += np.diag(side_loss * self.volumes)
        return self.heat(side_loss * ambient)

    def steady(self):
        matrix, supply = self.matrix.copy(), self.supply.copy()
        for end, temperature in self.held.items():
            matrix[end] = 0
            matrix[end, end], supply[end] = 1, temperature
        return np.linalg.solve(matrix, supply)

    def flows(self, temperatures):
        return -self.links * np.diff(temperatures)

    def evolve(self, start, capacity, duration, steps=1000, first_end=None):
        """Step by Crank-Nicolson; `first_end` gives a temperature held there as time goes."""
        step = duration / steps
        storage = np.diag(capacity * self.volumes / step)
        implicit, explicit = storage + self.matrix / 2, storage - self.matrix / 2
        for end in self.held:
            implicit[end] = 0
            implicit[end, end] = 1
        inverse, state = np.linalg.inv(implicit), np.array(start, dtype=float)
        for done in range(1, steps + 1):
            known = explicit @ state + self.supply
            for end, temperature in self.held.items():
                known[end] = temperature
            if first_end:
                known[0] = first_end(done * step)
            state = inverse @ known
        return state


def integrate(slope, start, times):
    """Solve dy/dt = slope(t, y) by fourth-order Runge-Kutta, and return y at each time."""
    values = [np.asarray(start, dtype=float)]
    for now, step in zip(times[:-1], np.diff(times), strict=True):
        y = values[-1]
        k_1 = slope(now, y)
        k_2 = slope(now + step / 2, y + step * k_1 / 2)
        k_3 = slope(now + step / 2, y + step * k_2 / 2)
        k_4 = slope(now + step, y + step * k_3)
        values.append(y + step * (k_1 + 2 * k_2 + 2 * k_3 + k_4) / 6)
    return np.array(values)
