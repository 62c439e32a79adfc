// The Device class against an L-8055 and an ECOM, whose URLs are the arguments.
using System;
using System.Collections.Generic;
using Fieldio;

static class Points
{
    static void Main(string[] urls)
    {
        using (Device module = new Device(urls[0]), plc = new Device(urls[1]))
        {
            module.Switch("DO0", true);
            plc["V2000.int"] = -2;
            module.SetMany(new Dictionary<string, double> { { "DO1", 1 }, { "DO7", 1 } });
            module.FeedWatchdog();
            Console.WriteLine("{0} {1} {2}", module.Model, module.IsOn("do0"), module["DI3.count"]);
            Console.WriteLine(string.Join(" ", plc.GetMany("V2000", "V2000.int")));
            Console.WriteLine(string.Join(" ", module.GetMany("DO0-DO2", "DI3.count")));

            FieldioStatus[] statuses;
            double[] values = Device.GetMany(new[] { module, plc }, new[] { "DO7", "V2008" }, out statuses);
            Console.WriteLine("{0} {1} {2} {3}", values[0], double.IsNaN(values[1]), statuses[0], statuses[1]);

            PointInfo point = module.Points["di3.count"];
            Console.WriteLine("{0} {1} {2} {3}", point.Name, point.Kind, point.Max, module.Describe("DI3").Writable);
            plc.Settings["description"] = "K\u00FChler";
            Console.WriteLine(plc.Settings["description"] == "K\u00FChler");
            foreach (SettingInfo setting in module.Settings)
                if (setting.StartsWatchdog) Console.WriteLine("{0} {1}", setting.Name, setting.Kind);
            try { module["DI0"] = 1; }
            catch (FieldioException error) { Console.WriteLine("{0} {1}", error.Status, error.Message.Contains("DI0")); }
        }
    }
}
