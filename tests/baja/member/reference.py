"""AISC 360-16 for I sections in plain floats, in the standard's own form. It imports nothing from apps."""

from math import pi, sqrt

import numpy as np

E, G = 200_000, 77_200


class Shape:
    """Properties by thin layers. The top flange is in compression. A rolled shape's J has to be handed in."""

    def __init__(self, d, tw, bc, tc, bt, tt, r=0.0, rolled_j=None):
        self.d, self.tw, self.bc, self.tc, self.bt, self.tt, self.r = d, tw, bc, tc, bt, tt, r
        stops = [0, tc, tc + r, d - tt - r, d - tt, d]
        edges = np.unique(np.concatenate([np.linspace(stops[i], stops[i + 1], 1500) for i in range(5)]))
        y, dy = (edges[1:] + edges[:-1]) / 2, np.diff(edges)
        into_fillet = np.clip(r - np.minimum(y - tc, d - tt - y), 0, r)
        b = np.where(y < tc, bc, np.where(y > d - tt, bt, tw + 2 * (r - np.sqrt(r**2 - into_fillet**2))))
        da = b * dy
        self.A = da.sum()
        self.yc = (da * y).sum() / self.A
        self.yp = np.interp(self.A / 2, np.cumsum(da), edges[1:])
        self.Ix, self.Zx = (da * (y - self.yc) ** 2).sum(), (da * abs(y - self.yp)).sum()
        self.Iy, self.Zy = (da * b**2).sum() / 12, (da * b).sum() / 4
        self.Sxc, self.Sxt = self.Ix / self.yc, self.Ix / (d - self.yc)
        self.h, self.ho = d - tc - tt - 2 * r, d - (tc + tt) / 2
        self.J = rolled_j if r else (bc * tc**3 + bt * tt**3 + self.h * tw**3) / 3
        self.Iyc, self.Iyt = tc * bc**3 / 12, tt * bt**3 / 12
        self.symmetric = (bc, tc) == (bt, tt)
        self.Cw = self.ho**2 * (self.Iy / 4 if self.symmetric else 1 / (1 / self.Iyc + 1 / self.Iyt))
        self.kc = min(max(4 / sqrt(self.h / tw), 0.35), 0.76)


def between(x, x0, x1, y0, y1):
    return y0 + (y1 - y0) * (x - x0) / (x1 - x0)


def major_moment(s, fy, lb, cb):
    """φMn, and the branches that were taken."""
    root = sqrt(E / fy)
    hc, hp = (s.h, s.h) if s.symmetric else (2 * (s.yc - s.tc), 2 * (s.yp - s.tc))
    web, web_r, web_p = hc / s.tw, 5.7 * root, 3.76 * root
    if not s.symmetric:
        shape_factor = s.Zx / min(s.Sxc, s.Sxt)
        web_p = min(hc / hp * root / (0.54 * shape_factor - 0.09) ** 2, web_r) if hp > 0 else web_r
    fl = 0.7 * fy if web > web_r or s.Sxt / s.Sxc >= 0.7 else max(fy * s.Sxt / s.Sxc, 0.5 * fy)
    aw = hc * s.tw / (s.bc * s.tc)
    rt = s.bc / sqrt(12 * (1 + aw / 6))
    lp, j, modulus, tension = 1.1 * rt * root, s.J / (s.Sxc * s.ho), s.Sxc, float("inf")
    if web > web_r:
        part, j = "F5", 0
        modulus *= 1 - min(aw, 10) / (1200 + 300 * min(aw, 10)) * (web - web_r)
        top, tension = fy * modulus, fy * s.Sxt
    elif s.symmetric and web <= web_p:
        part, top = "F2", fy * s.Zx
        rt, lp = (s.Iy * s.Cw) ** 0.25 / sqrt(s.Sxc), 1.76 * sqrt(s.Iy / s.A) * root
    else:
        part, mp = "F4", min(fy * s.Zx, 1.6 * fy * min(s.Sxc, s.Sxt))

        def plastified(my):
            if s.Iyc / s.Iy <= 0.23:
                return my
            return mp if web <= web_p else min(between(web, web_p, web_r, mp / my, 1), mp / my) * my

        top, j = plastified(fy * s.Sxc), j * (s.Iyc / s.Iy > 0.23)
        tension = plastified(fy * s.Sxt) if s.Sxt < s.Sxc else tension
    lr = pi * rt * sqrt(E / fl) if part == "F5" else 1.95 * rt * E / fl * sqrt(j + sqrt(j**2 + 6.76 * (fl / E) ** 2))
    if lb <= lp:
        zone, lateral = "braced", top
    elif lb <= lr:
        zone, lateral = "inelastic", cb * between(lb, lp, lr, top, fl * modulus)
    else:
        zone, lateral = "elastic", cb * pi**2 * E / (lb / rt) ** 2 * sqrt(1 + 0.078 * j * (lb / rt) ** 2) * modulus
    flange, flange_r = s.bc / (2 * s.tc), root if s.r else 0.95 * sqrt(s.kc * E / fl)
    if flange <= 0.38 * root:
        kind, local = "compact", top
    elif flange <= flange_r:
        kind, local = "noncompact", between(flange, 0.38 * root, flange_r, top, fl * modulus)
    else:
        kind, local = "slender", 0.9 * E * s.kc * modulus / flange**2
    return 0.9 * min(top, lateral, local, tension), {(part, zone), (part, kind)}


def minor_moment(s, fy):
    sy, root = 2 * s.Iy / max(s.bc, s.bt), sqrt(E / fy)
    mp, flange = min(fy * s.Zy, 1.6 * fy * sy), max(s.bc / s.tc, s.bt / s.tt) / 2
    if flange > root:
        return 0.9 * 0.69 * E / flange**2 * sy
    return 0.9 * min(mp, between(flange, 0.38 * root, root, mp, 0.7 * fy * sy))


def compression(s, fy, lcx, lcy, lcz):
    fex, fey = pi**2 * E * s.Ix / s.A / lcx**2, pi**2 * E * s.Iy / s.A / lcy**2
    yo = s.tc / 2 + s.ho * s.Iyt / (s.Iyc + s.Iyt) - s.yc
    ro2 = yo**2 + (s.Ix + s.Iy) / s.A
    fez, flexural = (pi**2 * E * s.Cw / lcz**2 + G * s.J) / (s.A * ro2), 1 - yo**2 / ro2
    coupled = (fey + fez) / (2 * flexural) * (1 - sqrt(1 - 4 * fey * fez * flexural / (fey + fez) ** 2))
    fe = min(fex, coupled)
    fcr = 0.658 ** (fy / fe) * fy if fy / fe <= 2.25 else 0.877 * fe

    def lost(b, t, limit, c1, c2):
        if b / t <= limit * sqrt(fy / fcr):
            return 0
        ratio = sqrt((c2 * limit * t / b) ** 2 * fy / fcr)
        return max(b - b * (1 - c1 * ratio) * ratio, 0) * t

    outstand = 0.56 * sqrt(E / fy) if s.r else 0.64 * sqrt(s.kc * E / fy)
    flanges = sum(2 * lost(b / 2, t, outstand, 0.22, 1.49) for b, t in ((s.bc, s.tc), (s.bt, s.tt)))
    return 0.9 * fcr * (s.A - flanges - lost(s.h, s.tw, 1.49 * sqrt(E / fy), 0.18, 1.31))


def shear(s, fy):
    if s.r and s.h / s.tw <= 2.24 * sqrt(E / fy):
        return 0.6 * fy * s.d * s.tw
    return 0.9 * 0.6 * fy * s.d * s.tw * min(1, 1.1 * sqrt(5.34 * E / fy) * s.tw / s.h)
