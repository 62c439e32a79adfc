// fieldio_hei.h: what Host Engineering's library leaves to its callers. These functions read and build the
// records of HEIReadBaseDef, HEIReadIO, HEIWriteIO and HEIReadModuleStatus, and take PLC addresses as text.
//
// Each returns FIELDIO_OK, a FIELDIO_E_ status or one of the two below; fieldio_last_error() has the cause.
// Malformed records give FIELDIO_E_DAMAGED. A `format` is one of the DF_ constants of hei.h.
// A call that fails writes nothing, except that a list that does not fit sets `count` to what is needed.
//
// Generated from fieldio_hei.h by `make bindings`; do not edit.
using System;
using System.Runtime.InteropServices;
using System.Text;

namespace Fieldio
{
    /// <summary>The arguments of HEICCMRequest for a run of words or points.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 1, CharSet = CharSet.Ansi)]
    public struct fieldio_hei_ccm
    {
        public uint data_type;
        public uint address;
        /// <summary>In bytes.</summary>
        public uint length;
        /// <summary>1 for points, 16 for words.</summary>
        public uint element_bits;
        /// <summary>Where the first point lies in the data, counted from bit 0 of byte 0.</summary>
        public uint first_bit;

        /// <summary>All zeros, with every array in place.</summary>
        public static fieldio_hei_ccm Create()
        {
            fieldio_hei_ccm created = new fieldio_hei_ccm();
            return created;
        }
    }

    /// <summary>One slot of a base definition.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 1, CharSet = CharSet.Ansi)]
    public struct fieldio_hei_module
    {
        public uint base_;
        public uint slot;
        /// <summary>The generic module type; 0 for an empty slot, however the EBC wrote that.</summary>
        public uint module_type;
        public uint id;
        /// <summary>0 if the type has no published layout. The counts are then 0 too.</summary>
        public uint counts_known;
        public uint bits_in;
        public uint bits_out;
        public uint bytes_in;
        public uint bytes_out;
        public uint words_in;
        public uint words_out;
        public uint dwords_in;
        public uint dwords_out;
        public uint floats_in;
        public uint floats_out;
        public uint doubles_in;
        public uint doubles_out;
        /// <summary>Where the bytes that follow the ID are in the buffer, and how many there are.</summary>
        public uint data_offset;
        public uint data_length;
        /// <summary>From the module table, such as "analog input"; empty if it is not there.</summary>
        [MarshalAs(UnmanagedType.ByValTStr, SizeConst = 52)] public string name;

        /// <summary>All zeros, with every array in place.</summary>
        public static fieldio_hei_module Create()
        {
            fieldio_hei_module created = new fieldio_hei_module();
            created.name = "";
            return created;
        }
    }

    /// <summary>What one module reports.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 1, CharSet = CharSet.Ansi)]
    public struct fieldio_hei_status
    {
        public uint base_;
        public uint slot;
        /// <summary>Bits 0 to 3 say which of the next four are valid.</summary>
        public uint flags;
        public uint error;
        public uint warning;
        public uint info;
        /// <summary>The channel, or the mask of channels, that a code is about.</summary>
        public uint detail;
        /// <summary>"ok", or such as "error 139, broken transmitter on channel 2".</summary>
        [MarshalAs(UnmanagedType.ByValTStr, SizeConst = 292)] public string text;

        /// <summary>All zeros, with every array in place.</summary>
        public static fieldio_hei_status Create()
        {
            fieldio_hei_status created = new fieldio_hei_status();
            created.text = "";
            return created;
        }
    }

    /// <summary>Consecutive inputs, outputs or configuration bytes of one module.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 1, CharSet = CharSet.Ansi)]
    public struct fieldio_hei_block
    {
        public uint base_;
        public uint slot;
        public uint format;
        /// <summary>The module's number for the first element.</summary>
        public uint first;
        /// <summary>How many elements there are. Points come in eights.</summary>
        public uint count;
        /// <summary>Where the elements are in the buffer, and how many bytes they take.</summary>
        public uint data_offset;
        public uint data_length;

        /// <summary>All zeros, with every array in place.</summary>
        public static fieldio_hei_block Create()
        {
            fieldio_hei_block created = new fieldio_hei_block();
            return created;
        }
    }

    public static class FieldioHei
    {
        private const string Library = "fieldio";

        /// <summary>The result does not fit the capacity that was given.</summary>
        public const int FIELDIO_HEI_E_NO_ROOM = 100;
        /// <summary>The records are well formed, but do not hold that element.</summary>
        public const int FIELDIO_HEI_E_MISSING = 101;

        /// <summary>
        /// Adds a block to a request for HEIWriteIO, HEIWriteConfigData or LinkMonitor.Data. `*size` is the
        /// request's length so far: start with 0. After each fieldio_hei_add_ call the request is ready to
        /// send. `data` is `length` bytes, little-endian, with the lowest point in bit 0. `first` is 0 unless
        /// the module takes an offset.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int fieldio_hei_add_block([In, Out] byte[] request, uint capacity, ref uint size,
            uint base_, uint slot, uint format, uint first, byte[] data, uint length);

        /// <summary>
        /// Adds to a request what switches one discrete output. The module's other points stay as the request
        /// already has them, or else as they are in `io`, which HEIReadIO has just filled. What comes before
        /// a delay is left as it is, so on, a delay and off make a pulse.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int fieldio_hei_add_output([In, Out] byte[] request, uint capacity,
            ref uint size, byte[] io, uint io_size, uint base_, uint slot, uint point, byte on);

        /// <summary>
        /// Adds to a request a pause of `periods` times 50 microseconds. Such a request is sent only once.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int fieldio_hei_add_delay([In, Out] byte[] request, uint capacity, ref uint size,
            uint periods);

        /// <summary>
        /// Adds a module to a request for HEIWriteBaseDef. `data` is the `length` bytes that follow the ID;
        /// for type 1 they count the discrete inputs, discrete outputs, word inputs and word outputs.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int fieldio_hei_add_module([In, Out] byte[] request, uint capacity,
            ref uint size, uint base_, uint slot, uint module_type, uint id, byte[] data, uint length);

        /// <summary>
        /// Works out the CCM request for `count` words or points from an address such as "V2000", "X17" or
        /// "c100". The number is octal. The areas are V, TA and CTA (words), and X, Y, C, S, T, CT, SP, GX
        /// and GY (points).
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int fieldio_hei_parse_address(string address, uint count,
            ref fieldio_hei_ccm ccm);

        /// <summary>
        /// Reads up to 128 words, or 2048 points as 0 and 1, from the PLC behind an ECOM. `device` points to
        /// an open HEIDevice. It waits for the result even while ParallelPackets is set.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int fieldio_hei_read_plc(ref HEIDevice device, string address,
            [In, Out] ushort[] values, uint count);

        /// <summary>
        /// Writes words or points, as fieldio_hei_read_plc reads them. CCM writes whole bytes: points that
        /// share a byte with these are read first and written back, so a change that the PLC makes in between
        /// is lost.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, CharSet = CharSet.Ansi,
            ExactSpelling = true)]
        public static extern int fieldio_hei_write_plc(ref HEIDevice device, string address, ushort[] values,
            uint count);

        /// <summary>
        /// Lists the slots in what HEIReadBaseDef gave. `family` is DeviceDef.PLCFamily, or 0; it only picks
        /// the names.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int fieldio_hei_list_modules(byte[] records, uint size, uint family,
            [In, Out] fieldio_hei_module[] modules, uint capacity, ref uint count);

        /// <summary>Lists the statuses in what HEIReadModuleStatus gave.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int fieldio_hei_list_statuses(byte[] records, uint size,
            [In, Out] fieldio_hei_status[] statuses, uint capacity, ref uint count);

        /// <summary>Lists the blocks in what HEIReadIO, HEIWriteIO or HEIReadConfigData gave.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int fieldio_hei_list_blocks(byte[] records, uint size,
            [In, Out] fieldio_hei_block[] blocks, uint capacity, ref uint count);

        /// <summary>
        /// Gets element `index` of a module, counted from 0. A point is 0 or 1, and integers are unsigned;
        /// a double holds each exactly.
        /// </summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int fieldio_hei_get_value(byte[] records, uint size, uint base_, uint slot,
            uint format, uint index, ref double value);
    }
}
