// Any device, as points and settings by name, on top of FieldioApi. C# 2 and later.
using System;
using System.Collections;
using System.Collections.Generic;
using System.Runtime.InteropServices;
using System.Text;

namespace Fieldio
{
    /// <summary>An open device, which any thread may use. Failures throw FieldioException.</summary>
    public sealed class Device : IDisposable
    {
        /// <summary>For the functions of FieldioApi.</summary>
        public readonly int Handle;

        /// <summary>Opens a URL such as "3el://10.0.0.7" or "l8000:COM3?address=01".</summary>
        public Device(string url)
        {
            FieldioException.Check(FieldioApi.fieldio_open(Utf8.Pass(url), ref Handle));
        }

        /// <summary>Such as "EMD-8216", "EBC" or "L-8050".</summary>
        public string Model
        {
            get
            {
                return Utf8.Read(delegate(StringBuilder text, uint capacity)
                {
                    return FieldioApi.fieldio_model(Handle, text, capacity);
                });
            }
        }

        /// <summary>Reads or writes a point, such as "DI3.count". A discrete one is 0 or 1.</summary>
        public double this[string name]
        {
            get
            {
                double value = double.NaN;
                FieldioException.Check(FieldioApi.fieldio_get(Handle, name, ref value));
                return value;
            }
            set { FieldioException.Check(FieldioApi.fieldio_set(Handle, name, value)); }
        }

        /// <summary>Whether a point is other than 0.</summary>
        public bool IsOn(string name)
        {
            return this[name] != 0;
        }

        /// <summary>Switches an output.</summary>
        public void Switch(string name, bool on)
        {
            this[name] = on ? 1 : 0;
        }

        /// <summary>What each point is, by name. A memory is listed by its first address.</summary>
        public IDictionary<string, PointInfo> Points
        {
            get
            {
                uint count = 0;
                FieldioException.Check(FieldioApi.fieldio_point_count(Handle, ref count));
                Dictionary<string, PointInfo> points = new Dictionary<string, PointInfo>(StringComparer.OrdinalIgnoreCase);
                for (uint index = 0; index < count; index++)
                {
                    string name = Utf8.Read(delegate(StringBuilder text, uint capacity)
                    {
                        return FieldioApi.fieldio_point_name(Handle, index, text, capacity);
                    });
                    points[name] = Describe(name);
                }
                return points;
            }
        }

        /// <summary>What a point is, listed or not. It sends nothing.</summary>
        public PointInfo Describe(string name)
        {
            return new PointInfo(Handle, name);
        }

        /// <summary>The settings, as text: device.Settings["watchdog"] = "1s".</summary>
        public DeviceSettings Settings
        {
            get { return new DeviceSettings(Handle); }
        }

        /// <summary>Tells the watchdog that the program is alive. The library never does that by itself.</summary>
        public void FeedWatchdog()
        {
            FieldioException.Check(FieldioApi.fieldio_feed_watchdog(Handle));
        }

        /// <summary>
        /// Reads these points in the fewest requests. A range such as "DO0-DO3" gives a value for each of its
        /// points. It throws the first failure.
        /// </summary>
        public double[] GetMany(params string[] names)
        {
            List<string> points = new List<string>();
            foreach (string name in names) points.AddRange(SpeltOut(name));
            return GetMany(Repeated(points.Count), points.ToArray());
        }

        /// <summary>Reads names[i] of devices[i], with all devices in flight. It throws the first failure.</summary>
        public static double[] GetMany(Device[] devices, string[] names)
        {
            double[] values = new double[names.Length];
            int[] handles = Handles(devices, names.Length), codes = new int[names.Length];
            FieldioException.Check(FieldioApi.fieldio_get_many(handles, names, (uint)names.Length, values, codes));
            return values;
        }

        /// <summary>The same, but a point that failed is NaN, and its status says why.</summary>
        public static double[] GetMany(Device[] devices, string[] names, out FieldioStatus[] statuses)
        {
            double[] values = new double[names.Length];
            int[] handles = Handles(devices, names.Length), codes = new int[names.Length];
            int status = FieldioApi.fieldio_get_many(handles, names, (uint)names.Length, values, codes);
            // A status that no point has is the refusal of the whole call.
            if (Array.IndexOf(codes, status) < 0) FieldioException.Check(status);
            statuses = Array.ConvertAll<int, FieldioStatus>(codes, delegate(int code) { return (FieldioStatus)code; });
            return values;
        }

        /// <summary>Writes these points. Nothing is written if any entry is wrong.</summary>
        public void SetMany(IDictionary<string, double> values)
        {
            string[] names = new List<string>(values.Keys).ToArray();
            int[] handles = Handles(Repeated(names.Length), names.Length);
            double[] numbers = new List<double>(values.Values).ToArray();
            FieldioException.Check(FieldioApi.fieldio_set_many(handles, names, (uint)names.Length, numbers));
        }

        /// <summary>Closes the device. It sends nothing, so the outputs stay as they are.</summary>
        public void Dispose()
        {
            // A handle is not given out twice, so closing again does no harm.
            FieldioApi.fieldio_close(Handle);
        }

        private string[] SpeltOut(string range)
        {
            if (range == null || range.IndexOfAny(new char[] { '-', ':' }) < 0) return new string[] { range };
            uint size = 0;
            FieldioException.Check(FieldioApi.fieldio_range_names(Handle, range, null, 0, ref size));
            StringBuilder names = new StringBuilder((int)size);
            FieldioException.Check(FieldioApi.fieldio_range_names(Handle, range, names, size, ref size));
            return names.ToString().Split(',');
        }

        private Device[] Repeated(int count)
        {
            return Array.ConvertAll<int, Device>(new int[count], delegate { return this; });
        }

        private static int[] Handles(Device[] devices, int count)
        {
            if (devices.Length != count) throw new ArgumentException("Each name needs a device.", "devices");
            return Array.ConvertAll<Device, int>(devices, delegate(Device device) { return device.Handle; });
        }
    }

    /// <summary>A device's settings, in the words of `fieldio config`. Going through it lists them.</summary>
    public sealed class DeviceSettings : IEnumerable<SettingInfo>
    {
        private readonly int device;

        internal DeviceSettings(int device)
        {
            this.device = device;
        }

        /// <summary>Reads or changes a setting. One that the device cannot tell throws Unsupported.</summary>
        public string this[string name]
        {
            get
            {
                return Utf8.Read(delegate(StringBuilder text, uint capacity)
                {
                    return FieldioApi.fieldio_get_setting(device, name, text, capacity);
                });
            }
            set { FieldioException.Check(FieldioApi.fieldio_set_setting(device, name, Utf8.Pass(value))); }
        }

        /// <summary>What a setting is. It sends nothing.</summary>
        public SettingInfo Describe(string name)
        {
            return new SettingInfo(device, name);
        }

        public IEnumerator<SettingInfo> GetEnumerator()
        {
            uint count = 0;
            FieldioException.Check(FieldioApi.fieldio_setting_count(device, ref count));
            for (uint index = 0; index < count; index++) yield return Describe(NameAt(index));
        }

        IEnumerator IEnumerable.GetEnumerator()
        {
            return GetEnumerator();
        }

        private string NameAt(uint index)
        {
            return Utf8.Read(delegate(StringBuilder text, uint capacity)
            {
                return FieldioApi.fieldio_setting_name(device, index, text, capacity);
            });
        }
    }

    /// <summary>The library's text is UTF-8, and on Windows the runtime converts by the ANSI code page.</summary>
    internal static class Utf8
    {
        internal delegate int Getter(StringBuilder text, uint capacity);

        /// <summary>The string that the runtime turns into this one's UTF-8.</summary>
        internal static string Pass(string text)
        {
            if (text == null) return null;
            GCHandle pinned = GCHandle.Alloc(Encoding.UTF8.GetBytes(text + "\0"), GCHandleType.Pinned);
            try { return Marshal.PtrToStringAnsi(pinned.AddrOfPinnedObject()); }
            finally { pinned.Free(); }
        }

        internal static string Read(Getter getter)
        {
            StringBuilder text = new StringBuilder(FieldioApi.FIELDIO_TEXT_SIZE);
            FieldioException.Check(getter(text, FieldioApi.FIELDIO_TEXT_SIZE));
            IntPtr bytes = Marshal.StringToHGlobalAnsi(text.ToString());
            try { return Interop.Text(bytes); }
            finally { Marshal.FreeHGlobal(bytes); }
        }
    }
}
