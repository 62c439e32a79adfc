// What a Device's points, settings and failures are. C# 2 and later.
using System;

namespace Fieldio
{
    /// <summary>Why a call failed: the FIELDIO_E_ constants.</summary>
    public enum FieldioStatus
    {
        Ok = FieldioApi.FIELDIO_OK,
        Argument = FieldioApi.FIELDIO_E_ARGUMENT,
        Handle = FieldioApi.FIELDIO_E_HANDLE,
        Settings = FieldioApi.FIELDIO_E_SETTINGS,
        Unsupported = FieldioApi.FIELDIO_E_UNSUPPORTED,
        Link = FieldioApi.FIELDIO_E_LINK,
        NoReply = FieldioApi.FIELDIO_E_NO_REPLY,
        Damaged = FieldioApi.FIELDIO_E_DAMAGED,
        Refused = FieldioApi.FIELDIO_E_REFUSED,
        Password = FieldioApi.FIELDIO_E_PASSWORD,
        WatchdogTripped = FieldioApi.FIELDIO_E_WATCHDOG_TRIPPED,
        Internal = FieldioApi.FIELDIO_E_INTERNAL
    }

    /// <summary>A failed call. The message names the device, the operation and the cause.</summary>
    public class FieldioException : Exception
    {
        public readonly FieldioStatus Status;

        public FieldioException(FieldioStatus status, string message) : base(message)
        {
            Status = status;
        }

        /// <summary>Throws unless a function of FieldioApi, L8000 or IOCARD has returned success.</summary>
        public static void Check(int status)
        {
            if (status != FieldioApi.FIELDIO_OK)
                throw new FieldioException((FieldioStatus)status, FieldioApi.fieldio_last_error());
        }
    }

    /// <summary>The FIELDIO_KIND_ constants.</summary>
    public enum PointKind
    {
        Discrete = FieldioApi.FIELDIO_KIND_DISCRETE,
        Count = FieldioApi.FIELDIO_KIND_COUNT,
        Integer = FieldioApi.FIELDIO_KIND_INTEGER,
        Real = FieldioApi.FIELDIO_KIND_REAL
    }

    /// <summary>What a point is.</summary>
    public sealed class PointInfo
    {
        public readonly string Name;
        public readonly PointKind Kind;
        public readonly double Min, Max;
        public readonly bool Readable, Writable;

        internal PointInfo(int device, string name)
        {
            uint kind = 0, flags = 0;
            FieldioException.Check(FieldioApi.fieldio_point_info(device, name, ref kind, ref flags, ref Min, ref Max));
            Name = name;
            Kind = (PointKind)kind;
            Readable = (flags & FieldioApi.FIELDIO_FLAG_READABLE) != 0;
            Writable = (flags & FieldioApi.FIELDIO_FLAG_WRITABLE) != 0;
        }
    }

    /// <summary>The FIELDIO_SETTING_ constants.</summary>
    public enum SettingKind
    {
        Switch = FieldioApi.FIELDIO_SETTING_SWITCH,
        Number = FieldioApi.FIELDIO_SETTING_NUMBER,
        Time = FieldioApi.FIELDIO_SETTING_TIME,
        Choice = FieldioApi.FIELDIO_SETTING_CHOICE,
        Channels = FieldioApi.FIELDIO_SETTING_CHANNELS,
        Address = FieldioApi.FIELDIO_SETTING_ADDRESS,
        Text = FieldioApi.FIELDIO_SETTING_TEXT
    }

    /// <summary>What a setting is, and what a change of it can do. The range is in words.</summary>
    public sealed class SettingInfo
    {
        public readonly string Name, Range;
        public readonly SettingKind Kind;
        public readonly bool Readable, Writable, CutsContact, MovesOutputs, StartsWatchdog;

        internal SettingInfo(int device, string name)
        {
            uint kind = 0, flags = 0;
            Range = Utf8.Read(delegate(System.Text.StringBuilder text, uint capacity)
            {
                return FieldioApi.fieldio_setting_info(device, name, ref kind, ref flags, text, capacity);
            });
            Name = name;
            Kind = (SettingKind)kind;
            Readable = (flags & FieldioApi.FIELDIO_FLAG_READABLE) != 0;
            Writable = (flags & FieldioApi.FIELDIO_FLAG_WRITABLE) != 0;
            CutsContact = (flags & FieldioApi.FIELDIO_FLAG_CUTS_CONTACT) != 0;
            MovesOutputs = (flags & FieldioApi.FIELDIO_FLAG_MOVES_OUTPUTS) != 0;
            StartsWatchdog = (flags & FieldioApi.FIELDIO_FLAG_STARTS_WATCHDOG) != 0;
        }
    }
}
