"""Finds the centre of a fitting or a valve: the point where the axes of its ends meet."""

import numpy as np

from firecheck.readers.ifc.connections import MEET, TOUCH, Connections
from firecheck.readers.ifc.contents import ModelPart
from firecheck.readers.ifc.space import Ray, Vector, distance, meeting_point

LONGEST_LEG = 1.5
"""Metres, from the centre of a fitting to its end."""


def centre_of(part: ModelPart, connections: Connections) -> Vector:
    """An outlet, or any other terminal, stands where it is joined."""
    contacts = connections.contacts[part]
    if len(contacts) == 1 and part.category not in ("fitting", "valve"):
        (neighbour,) = contacts
        for point in (contacts[neighbour], connections.contacts[neighbour][part]):
            if point is not None:
                return point
    rays = connections.pipe_rays(part)
    if part.ports and all(port.point is not None for port in part.ports):
        return _centre_by_ports(part, rays)
    return _centre_by_body(part, rays + _rays_through_neighbours(part, connections), connections)


def _centre_by_ports(part: ModelPart, pipe_rays: list[Ray]) -> Vector:
    """A pipe's axis is trusted before that of its port, which some exporters leave pointing up."""
    points = []
    rays = list(pipe_rays)
    for _, point, axis in part.ports:
        if point is not None and axis is not None:
            points.append(point)
            if all(distance(point, ray.point) > TOUCH for ray in pipe_rays):
                rays.append(Ray(point, axis))
    middle: Vector = np.mean(points, axis=0)
    for candidates in (rays, pipe_rays):
        centre = meeting_point(candidates, MEET / 2)
        if centre is not None and distance(centre, middle) <= LONGEST_LEG:
            return centre
    if all(ray.distance(middle) <= TOUCH for ray in pipe_rays or rays):
        return middle
    is_origin_on_axes = all(ray.distance(part.origin) <= TOUCH for ray in pipe_rays)
    return part.origin if is_origin_on_axes and distance(part.origin, middle) <= LONGEST_LEG else middle


def _rays_through_neighbours(part: ModelPart, connections: Connections) -> list[Ray]:
    """The axes of pipes that reach it through a flange, a coupling or a reducer."""
    rays = []
    for neighbour in connections.contacts[part]:
        if not neighbour.is_pipe:
            rays += [ray for ray in connections.pipe_rays(neighbour) if part.box.is_pierced_by(ray)]
    return rays


def _centre_by_body(part: ModelPart, rays: list[Ray], connections: Connections) -> Vector:
    centre = meeting_point(rays, MEET / 2)
    if centre is not None and distance(centre, part.box.centre) <= LONGEST_LEG:
        return centre
    # Most programs place a fitting by its centre, and the others by one of its ends or not at all.
    if part.box.depth(part.origin) > TOUCH and all(ray.distance(part.origin) <= TOUCH for ray in rays):
        return part.origin
    if not rays:
        return part.box.centre
    for neighbour in connections.contacts[part]:
        if not neighbour.is_pipe and not neighbour.box.is_pierced_by(rays[0]):
            return rays[0].nearest(neighbour.box.centre)
    return rays[0].nearest(part.box.centre)
