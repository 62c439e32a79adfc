using System;
using System.Runtime.InteropServices;
using System.Text;

namespace Fieldio
{
    /// <summary>Conversions for the pointers and byte buffers of the C APIs.</summary>
    public static class Interop
    {
        /// <summary>Copies the UTF-8 text at an address, and does not free it.</summary>
        public static string Text(IntPtr address)
        {
            if (address == IntPtr.Zero) return null;
            int length = 0;
            while (Marshal.ReadByte(address, length) != 0) length++;
            byte[] bytes = new byte[length];
            Marshal.Copy(address, bytes, 0, length);
            return Encoding.UTF8.GetString(bytes);
        }

        /// <summary>A struct's bytes, for a function that takes it as a buffer.</summary>
        public static byte[] ToBytes<T>(T value) where T : struct
        {
            byte[] bytes = new byte[Marshal.SizeOf(typeof(T))];
            GCHandle pinned = GCHandle.Alloc(bytes, GCHandleType.Pinned);
            try { Marshal.StructureToPtr(value, pinned.AddrOfPinnedObject(), false); }
            finally { pinned.Free(); }
            return bytes;
        }

        /// <summary>The struct at the start of a buffer.</summary>
        public static T FromBytes<T>(byte[] bytes) where T : struct
        {
            if (bytes.Length < Marshal.SizeOf(typeof(T)))
                throw new ArgumentException("The buffer is shorter than a " + typeof(T).Name + ".", "bytes");
            GCHandle pinned = GCHandle.Alloc(bytes, GCHandleType.Pinned);
            try { return (T)Marshal.PtrToStructure(pinned.AddrOfPinnedObject(), typeof(T)); }
            finally { pinned.Free(); }
        }
    }
}
