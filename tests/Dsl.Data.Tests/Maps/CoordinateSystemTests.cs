namespace NetDesign.Dsl.Data.Tests;

public class CoordinateSystemTests
{
    public const string LongIslandPrj = """
        PROJCS["NAD_1983_StatePlane_New_York_Long_Island_FIPS_3104_Feet",GEOGCS["GCS_North_American_1983",
        DATUM["D_North_American_1983",SPHEROID["GRS_1980",6378137.0,298.257222101]],PRIMEM["Greenwich",0.0],
        UNIT["Degree",0.0174532925199433]],PROJECTION["Lambert_Conformal_Conic"],PARAMETER["False_Easting",984250.0],
        PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",-74.0],
        PARAMETER["Standard_Parallel_1",40.6666666666667],PARAMETER["Standard_Parallel_2",41.0333333333333],
        PARAMETER["Latitude_Of_Origin",40.1666666666667],UNIT["Foot_US",0.304800609601219]]
        """;

    [Theory]
    [InlineData("EPSG:4326", 0, 0, 1, 0, 111_319.49)]
    [InlineData("EPSG:4326", 0, 0, 0, 1, 110_574.39)]
    [InlineData("EPSG:25832", 500_000, 5_500_000, 500_000, 5_509_996, 10_000)]
    [InlineData("EPSG:3857", 0, 8_399_737.89, 10_000, 8_399_737.89, 5_012.60)]
    [InlineData(LongIslandPrj, 984_250, 182_000, 994_250, 182_000, 3_048.01)]
    [InlineData("feet", 0, 0, 300, 400, 152.4)]
    public void Lengths_are_metres_on_the_ground(
        string crs, double x1, double y1, double x2, double y2, double metres) =>
        Assert.Equal(metres, CoordinateSystems.FromOption(crs).Distance(new(x1, y1), new(x2, y2)), metres * 1e-5);

    // The grid coordinates are those that PROJ gives.
    [Theory]
    [InlineData("EPSG:25832", 10.5, 50.2, 607051.797, 5561944.714)]
    [InlineData("EPSG:32719", -70.6, -33.4, 351205.065, 6303223.751)]
    [InlineData("EPSG:3857", 24.9, 60.2, 2771855.321, 8444400.930)]
    [InlineData("EPSG:27700", -0.1, 51.5, 531979.293, 179606.909)]
    [InlineData("EPSG:2154", 2.3, 48.9, 648681.834, 6866893.716)]
    [InlineData("EPSG:31287", 16.4, 48.2, 627904.565, 482352.771)]
    [InlineData("EPSG:28992", 4.9, 52.4, 121841.807, 490351.663)]
    [InlineData("EPSG:2056", 8.5, 47.4, 2680120.182, 1250450.279)]
    [InlineData("EPSG:2263", -73.9, 40.7, 1011978.077, 194321.166)]
    [InlineData(LongIslandPrj, -73.9, 40.7, 1011978.077, 194321.166)]
    public void Points_go_to_WGS_84_and_back(string crs, double longitude, double latitude, double x, double y)
    {
        var (system, degrees) = (CoordinateSystems.FromOption(crs), new MapPoint(longitude, latitude));
        Assert.InRange(CoordinateSystem.Wgs84.Distance(degrees, system.ToWgs84(new(x, y))), 0, 0.1);
        Assert.InRange(system.Distance(new(x, y), system.From(CoordinateSystem.Wgs84, degrees)), 0, 0.1);
    }

    [Fact]
    public void An_unsupported_projection_keeps_its_unit_and_has_no_place()
    {
        var system = CoordinateSystems.FromWkt(LongIslandPrj.Replace("Lambert_Conformal_Conic", "Bonne"));
        Assert.False(system.IsKnown);
        Assert.Equal(304.8006, system.Distance(new(0, 0), new(1000, 0)), 1e-4);
    }
}
