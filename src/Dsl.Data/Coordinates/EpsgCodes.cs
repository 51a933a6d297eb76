namespace NetDesign.Dsl.Data;

/// <summary>The systems that are known by their code alone, as a GeoJSON file or the option 'crs' gives it.</summary>
internal static class EpsgCodes
{
    public const double UsFoot = 1200.0 / 3937;

    public static CoordinateSystem? Find(int code)
    {
        var modern = Datum.Wgs84;
        CoordinateSystem Degrees(string name) => new($"{name} (EPSG:{code})", modern) { Epsg = code };
        CoordinateSystem Grid(string name, Datum datum, ProjectionTerms terms, double unit = 1) =>
            new($"{name} (EPSG:{code})", datum, Projection.Create(datum, terms), unit) { Epsg = code };
        CoordinateSystem Utm(string name, Datum datum, int zone, bool south = false) => Grid(
            $"{name} / UTM zone {zone}{(south ? 'S' : 'N')}",
            datum,
            Tm(0, zone * 6 - 183, 0.9996, 5e5, south ? 1e7 : 0));

        return code switch
        {
            4326 or 4979 => CoordinateSystem.Wgs84,
            4258 => Degrees("ETRS89"),
            4269 => Degrees("NAD83"),
            4283 => Degrees("GDA94"),
            4674 => Degrees("SIRGAS 2000"),
            7844 => Degrees("GDA2020"),
            3857 or 3785 or 900913 or 102100 =>
                new("Web Mercator (EPSG:3857)", modern, Projection.WebMercator) { Epsg = 3857 },
            >= 32601 and <= 32660 => Utm("WGS 84", modern, code - 32600),
            >= 32701 and <= 32760 => Utm("WGS 84", modern, code - 32700, south: true),
            >= 25828 and <= 25837 => Utm("ETRS89", modern, code - 25800),
            >= 26901 and <= 26923 => Utm("NAD83", modern, code - 26900),
            >= 23028 and <= 23038 => Utm("ED50", Datum.Ed50, code - 23000),
            >= 28348 and <= 28358 => Utm("GDA94", modern, code - 28300, south: true),
            >= 7846 and <= 7859 => Utm("GDA2020", modern, code - 7800, south: true),
            >= 31977 and <= 31985 => Utm("SIRGAS 2000", modern, code - 31960, south: true),
            >= 31466 and <= 31469 => Grid(
                $"DHDN / Gauss-Kruger zone {code - 31464}",
                Datum.Dhdn,
                Tm(0, (code - 31464) * 3, 1, (code - 31464) * 1e6 + 5e5, 0)),
            27700 => Grid("British National Grid", Datum.Osgb36, Tm(49, -2, 0.9996012717, 4e5, -1e5)),
            2157 => Grid("Irish Transverse Mercator", modern, Tm(53.5, -8, 0.99982, 6e5, 7.5e5)),
            2180 => Grid("Poland CS92", modern, Tm(0, 19, 0.9993, 5e5, -5.3e6)),
            2193 => Grid("New Zealand Transverse Mercator", modern, Tm(0, 173, 0.9996, 1.6e6, 1e7)),
            3006 => Grid("SWEREF99 TM", modern, Tm(0, 15, 0.9996, 5e5, 0)),
            3067 => Grid("TM35FIN", modern, Tm(0, 27, 0.9996, 5e5, 0)),
            2154 => Grid("Lambert-93", modern, Lambert(46.5, 3, 49, 44, 7e5, 6.6e6)),
            31287 => Grid("Austria Lambert", Datum.Mgi, Lambert(47.5, 40 / 3.0, 49, 46, 4e5, 4e5)),
            2263 => Grid(
                "NAD83 / New York Long Island (ftUS)",
                modern,
                Lambert(40 + 1 / 6.0, -74, 41 + 1 / 30.0, 40 + 2 / 3.0, 3e5, 0),
                UsFoot),
            28992 => Grid("RD New", Datum.Amersfoort, new(
                ProjectionTerms.Stereographic, 52.1561605555556, 5.38763888888889, 0.9999079, 155000, 463000)),
            2056 => Grid("CH1903+ / LV95", Datum.Ch1903, new(
                ProjectionTerms.Swiss, 46.9524055555556, 7.43958333333333, 1, 2.6e6, 1.2e6)),
            _ => null,
        };
    }

    private static ProjectionTerms Tm(double latitude, double longitude, double scale, double east, double north) =>
        new(ProjectionTerms.TransverseMercator, latitude, longitude, scale, east, north);

    private static ProjectionTerms Lambert(
        double latitude, double longitude, double first, double second, double east, double north) =>
        new(ProjectionTerms.Lambert, latitude, longitude, 1, east, north) { Parallel1 = first, Parallel2 = second };
}
