// hei_pas.h: the stdcall twins of the functions in hei.h, as HEI_PAS.dll exports them. The two sets
// share all state: a device opened through one works through the other.
//
// Generated from hei_pas.h by `make bindings`; do not edit.
using System;
using System.Runtime.InteropServices;
using System.Text;

namespace Fieldio
{
    public static class HEI_PAS
    {
        // With FIELDIO_PORTABLE defined, this loads fieldio.dll on Windows and libfieldio.so on Linux.
#if FIELDIO_PORTABLE
        private const string Library = "fieldio";
#else
        private const string Library = "HEI_PAS.dll";
#endif


        /// <summary>HEIOpen, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIOpen(ushort HEIAPIVersion);

        /// <summary>HEIClose, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIClose();

        /// <summary>HEIOpenTransport, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIOpenTransport(ref HEITransport pTransport, ushort Version,
            IntPtr pSourceAddress);

        /// <summary>HEICloseTransport, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEICloseTransport(ref HEITransport pTransport);

        /// <summary>HEIQueryDevices, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIQueryDevices(ref HEITransport pTransport,
            [In, Out] HEIDevice[] pDevices, ref ushort pNumDevices, ushort HEIAPIVersion);

        /// <summary>HEIOpenDevice, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIOpenDevice(ref HEITransport pTransport, ref HEIDevice pDevice,
            ushort HEIAPIVersion, ushort Timeout, ushort Retrys, int UseAddressedBroadcast);

        /// <summary>HEICloseDevice, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEICloseDevice(ref HEIDevice pDevice);

        /// <summary>HEIQueryDeviceData, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIQueryDeviceData(ref HEITransport pTransport,
            [In, Out] HEIDevice[] pDevices, ref ushort pNumDevices, ushort HEIAPIVersion, ushort DataType,
            [In, Out] byte[] pData, ushort SizeofData);

        /// <summary>HEIReadSupportInfo, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIReadSupportInfo(ref HEIDevice pDevice,
            [In, Out] byte[] pSupportInfo, ushort SizeOfSupportInfo);

        /// <summary>HEIReadVersionInfo, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIReadVersionInfo(ref HEIDevice pDevice, [In, Out] byte[] pVerInfo,
            ushort SizeVerInfo);

        /// <summary>HEIReadBaseDef, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIReadBaseDef(ref HEIDevice pDevice, [In, Out] byte[] pBaseDefInfo,
            ref ushort pSizeOfBaseDefInfo);

        /// <summary>HEIWriteBaseDef, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIWriteBaseDef(ref HEIDevice pDevice, [In, Out] byte[] pInputBaseDef,
            ushort SizeOfInputBaseDef, [In, Out] byte[] pOutputBaseDef, ref ushort pSizeOfOutputBaseDef);

        /// <summary>HEIReadDeviceDef, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIReadDeviceDef(ref HEIDevice pDevice,
            [In, Out] byte[] pModuleDefInfo, ushort SizeOfModuleDefInfo);

        /// <summary>HEIReadIO, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIReadIO(ref HEIDevice pDevice, [In, Out] byte[] pData,
            ref ushort DataSize);

        /// <summary>HEIWriteIO, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIWriteIO(ref HEIDevice pDevice, [In, Out] byte[] pData,
            ushort SizeofData, [In, Out] byte[] pReturnData, ref ushort pSizeofReturnData);

        /// <summary>HEIReadIOEx, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIReadIOEx([In, Out] IntPtr[] apDevice, [In, Out] IntPtr[] apData,
            [In, Out] ushort[] aSizeofData, [In, Out] int[] aErrorCode, int DeviceCount);

        /// <summary>HEIWriteIOEx, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIWriteIOEx([In, Out] IntPtr[] apDevice, [In, Out] IntPtr[] apData,
            [In, Out] ushort[] aSizeofData, [In, Out] IntPtr[] apReturnData,
            [In, Out] ushort[] aSizeofReturnData, [In, Out] int[] aErrorCode, int DeviceCount);

        /// <summary>HEIReadSetupData, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIReadSetupData(ref HEIDevice pDevice, ushort SetupType,
            [In, Out] byte[] pData, ref ushort pSizeofData);

        /// <summary>HEIWriteSetupData, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIWriteSetupData(ref HEIDevice pDevice, ushort SetupType,
            [In, Out] byte[] pData, ushort SizeofData);

        /// <summary>HEIDeleteSetupData, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIDeleteSetupData(ref HEIDevice pDevice, ushort SetupType);

        /// <summary>HEIEnumSetupData, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIEnumSetupData(ref HEIDevice pDevice, [In, Out] ushort[] pData,
            ref ushort pSizeofDataInWords);

        /// <summary>HEIPetDevice, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIPetDevice(ref HEIDevice pDevice);

        /// <summary>HEIReadEthernetStats, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIReadEthernetStats(ref HEIDevice pDevice, [In, Out] byte[] pData,
            ref ushort DataSize, int Clear);

        /// <summary>HEIReadModuleStatus, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIReadModuleStatus(ref HEIDevice pDevice, [In, Out] byte[] pData,
            ref ushort DataSize, int Reset);

        /// <summary>HEIGetResponse, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIGetResponse(ref HEIDevice pDevice, [In, Out] byte[] pResponse,
            ref int pResponseSize, int CheckAppVal);

        /// <summary>HEICCMRequest, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEICCMRequest(ref HEIDevice pDevice, int bWrite, byte DataType,
            ushort Address, ushort DataLen, [In, Out] byte[] pData);

        /// <summary>HEIKSEQRequest, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIKSEQRequest(ref HEIDevice pDevice, ushort DataLenIn,
            [In, Out] byte[] pData, ref ushort pDataLen);

        /// <summary>HEIRescanBase, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIRescanBase(ref HEIDevice pDevice, uint RescanFlags,
            [In, Out] byte[] pBaseDefInfo, ref ushort pSizeOfBaseDefInfo);

        /// <summary>HEIWriteConfigData, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIWriteConfigData(ref HEIDevice pDevice, [In, Out] byte[] pData,
            ushort SizeofData, [In, Out] byte[] pReturnData, ref ushort pSizeofReturnData);

        /// <summary>HEIReadConfigData, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIReadConfigData(ref HEIDevice pDevice, [In, Out] byte[] pData,
            ref ushort DataSize);

        /// <summary>HEIInitBaseDef, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIInitBaseDef(ref HEIDevice pDevice, [In, Out] byte[] pBaseDefInfo,
            ref ushort pSizeOfBaseDefInfo);

        /// <summary>HEIWriteComm, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIWriteComm(ref HEIDevice pDevice, ushort Num2Write,
            [In, Out] byte[] pData);

        /// <summary>HEIReadComm, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIReadComm(ref HEIDevice pDevice, ref ushort pNum2Read,
            [In, Out] byte[] pData);

        /// <summary>HEIGetRXAvailable, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIGetRXAvailable(ref HEIDevice pDevice, ref ushort pAvailable);

        /// <summary>HEIFlushRXQueue, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIFlushRXQueue(ref HEIDevice pDevice);

        /// <summary>HEIGetTXLeft, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIGetTXLeft(ref HEIDevice pDevice, ref ushort pLeft);

        /// <summary>HEISetupSerialPort, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEISetupSerialPort(ref HEIDevice pDevice, ref SerialSetup pSetup,
            int WriteToFlash);

        /// <summary>HEIReadSerialPortSetup, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIReadSerialPortSetup(ref HEIDevice pDevice, ref SerialSetup pSetup);

        /// <summary>HEIReadMemory, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIReadMemory(ref HEIDevice pDevice, ushort Type, uint Offset,
            ushort NumBytes, [In, Out] byte[] pBuffer);

        /// <summary>HEIWriteMemory, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIWriteMemory(ref HEIDevice pDevice, ushort Type, uint Offset,
            ushort NumBytes, [In, Out] byte[] pBuffer);

        /// <summary>HEIENumMemory, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIENumMemory(ref HEIDevice pDevice, ref ushort pNumWords,
            [In, Out] MemoryTypeDef[] pBuffer);

        /// <summary>HEIAccessMemory, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIAccessMemory(ref HEIDevice pDevice, [In, Out] MemRef[] MemRefs,
            ushort NumRefs);

        /// <summary>HEIReadSharedRAM, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIReadSharedRAM(ref HEIDevice pDevice, ushort Base, ushort Slot,
            ushort Address, ushort Bytes2Read, [In, Out] byte[] pBuffer);

        /// <summary>HEIWriteSharedRAM, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIWriteSharedRAM(ref HEIDevice pDevice, ushort Base, ushort Slot,
            ushort Address, ushort Bytes2Write, [In, Out] byte[] pBuffer);

        /// <summary>HEIWriteCommEx, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIWriteCommEx(ref HEIDevice pDevice, byte Port, ushort Num2Write,
            [In, Out] byte[] pData);

        /// <summary>HEIReadCommEx, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIReadCommEx(ref HEIDevice pDevice, byte Port, ref ushort pNum2Read,
            [In, Out] byte[] pData);

        /// <summary>HEIGetRXAvailableEx, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIGetRXAvailableEx(ref HEIDevice pDevice, byte Port,
            ref ushort pAvailable);

        /// <summary>HEIFlushRXQueueEx, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIFlushRXQueueEx(ref HEIDevice pDevice, byte Port);

        /// <summary>HEIFlushTXQueueEx, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIFlushTXQueueEx(ref HEIDevice pDevice, byte Port);

        /// <summary>HEIGetTXLeftEx, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIGetTXLeftEx(ref HEIDevice pDevice, byte Port, ref ushort pLeft);

        /// <summary>HEISetupSerialPortEx, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEISetupSerialPortEx(ref HEIDevice pDevice, byte Port,
            ref SerialSetup pSetup, int WriteToFlash);

        /// <summary>HEIReadSerialPortSetupEx, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIReadSerialPortSetupEx(ref HEIDevice pDevice, byte Port,
            ref SerialSetup pSetup);

        /// <summary>HEIAccessComm, as stdcall.</summary>
        [DllImport(Library, CallingConvention = CallingConvention.StdCall, ExactSpelling = true)]
        public static extern int PASCAL_HEIAccessComm(ref HEIDevice pDevice, ushort SendDataSize,
            [In, Out] byte[] pSendData, ref ushort pReturnDataSize, [In, Out] byte[] pReturnData);
    }
}
