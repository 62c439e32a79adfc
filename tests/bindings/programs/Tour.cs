// Uses every API against the simulators: Tour EMD-PORT ECOM-PORT CARD-PORT CARD-CONFIG-PORT
using System;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using Fieldio;

static class Tour
{
    static void Check(long status)
    {
        if (status != 0) throw new Exception("status " + status + ": " + FieldioApi.fieldio_last_error());
    }

    static void Say(params object[] words)
    {
        Console.WriteLine(string.Join(" ", Array.ConvertAll(words, word =>
            word is bool ? word.ToString().ToUpper() : Convert.ToString(word, CultureInfo.InvariantCulture))));
    }

    static void Devices(ushort port)
    {
        // A runtime that freed the static text would not survive this.
        for (int i = 0; i < 1000; i++) FieldioApi.fieldio_version();
        Say("version", FieldioApi.fieldio_version());
        int device = 0;
        Say("bad url", FieldioApi.fieldio_open("nonsense://", ref device), FieldioApi.fieldio_last_error().Contains("fieldio_open"));
        Check(FieldioApi.fieldio_open("3el://127.0.0.1:" + port + "?timeout=20000", ref device));
        var model = new StringBuilder(FieldioApi.FIELDIO_NAME_SIZE);
        uint inputs = 0, outputs = 0;
        Check(FieldioApi.fieldio_model(device, model, (uint)model.Capacity));
        Check(FieldioApi.fieldio_channel_counts(device, ref inputs, ref outputs));
        Say("device", model.ToString().Substring(0, 3), inputs, outputs);
        var bits = new byte[12];
        var statuses = new[] { -1, -1 };
        Check(FieldioApi.fieldio_read_many(new[] { device, device }, 2, bits, 6, statuses));
        Say("many", statuses[0], statuses[1], bits[0], bits[6]);
        Check(FieldioApi.fieldio_write_output(device, 2, 1));
        Check(FieldioApi.fieldio_close(device));
    }

    static void Emd(ushort port)
    {
        byte type = 0, levels = 0, count = 0, enabled = 0, atPowerOn = 0;
        Check(EMD8216.EMD8216_initial(7, new byte[] { 127, 0, 0, 1 }, 0, port, 20000, ref type));
        Check(EMD8216.EMD8216_security_unlock(7, Encoding.ASCII.GetBytes("12345678")));
        Check(EMD8216.EMD8216_port_config_set(7, 0, 0x00));
        Check(EMD8216.EMD8216_port_config_set(7, 1, 0xFF));
        Check(EMD8216.EMD8216_port_set(7, 0, 0x3C));
        Check(EMD8216.EMD8216_port_read(7, 1, ref levels));
        Say("emd inputs", levels);
        StandaloneData[] steps = new StandaloneData[32], stored = new StandaloneData[32];
        steps[0].out_point_bit = steps[1].out_point_bit = 1;
        steps[1].timer_value = 300;
        steps[0].in_point_bit = steps[1].in_point_bit = 768;
        Check(EMD8216.EMD8216_standalone_config_set(7, 2, steps, 0));
        Check(EMD8216.EMD8216_standalone_config_read(7, ref count, stored, ref enabled, ref atPowerOn));
        Say("emd program", count, stored[1].timer_value, stored[1].in_point_bit);
        Check(EMD8216.EMD8216_close(7));
    }

    static int Kind(ref HEIDevice device)
    {
        byte[] bytes = Interop.ToBytes(DeviceDef.Create());
        Check(HEI.HEIReadDeviceDef(ref device, bytes, (ushort)bytes.Length));
        return Interop.FromBytes<DeviceDef>(bytes).ModuleType;
    }

    static byte[] Records()
    {
        var records = new byte[1000];
        records[0] = 0xB1;
        return records;
    }

    static void Hei(ushort ecomPort)
    {
        var transport = new HEITransport { Transport = HEI.HEIT_WINSOCK, Protocol = HEI.HEIP_IP };
        var devices = new HEIDevice[4];
        ushort count = 0;
        Check(HEI.HEIOpen(HEI.HEIAPIVERSION));
        Check(HEI.HEIOpenTransport(ref transport, HEI.HEIAPIVERSION, IntPtr.Zero));
        for (uint wait = 100; count == 0 && wait < 20000; wait *= 2)
        {
            count = 4;
            HEI.HEISetQueryTimeout(wait);
            Check(HEI.HEIQueryDevices(ref transport, devices, ref count, HEI.HEIAPIVERSION));
        }
        Say("hei found", devices[0].Address.Raw[0], devices[0].Address.Raw[4]);
        HEIDevice ebc = devices[0], ecom = HEIDevice.Create();
        new byte[] { 2, 0, (byte)(ecomPort >> 8), (byte)ecomPort, 127, 0, 0, 1 }.CopyTo(ecom.Address.Raw, 0);
        Check(HEI.HEIOpenDevice(ref transport, ref ebc, HEI.HEIAPIVERSION, 20000, 0, 0));
        Check(HEI_PAS.PASCAL_HEIOpenDevice(ref transport, ref ecom, HEI.HEIAPIVERSION, 20000, 0, 0));
        Say("hei kinds", Kind(ref ebc), Kind(ref ecom));
        Ebc(ref ebc);
        Ecom(ref ecom);
        Check(HEI.HEICloseDevice(ref ebc));
    }

    static void Ebc(ref HEIDevice ebc)
    {
        byte[] io = Records(), definition = Records(), request = new byte[100];
        GCHandle device = GCHandle.Alloc(Interop.ToBytes(ebc), GCHandleType.Pinned), data = GCHandle.Alloc(io, GCHandleType.Pinned);
        var sizes = new ushort[] { 1000, 0 };
        var statuses = new[] { -1, 0 };
        int status = HEI.HEIReadIOEx(new[] { device.AddrOfPinnedObject(), IntPtr.Zero },
            new[] { data.AddrOfPinnedObject(), IntPtr.Zero }, sizes, statuses, 2);
        Say("hei ex", status, statuses[0], sizes[0] < 1000);

        ushort size = 1000;
        uint count = 0, length = 0;
        var modules = new fieldio_hei_module[16];
        Check(HEI.HEIReadBaseDef(ref ebc, definition, ref size));
        Check(FieldioHei.fieldio_hei_list_modules(definition, size, HEI.MF_205, modules, 16, ref count));
        Say("hei modules", count, modules[1].bits_out, modules[0].name);
        double value = 0;
        Check(FieldioHei.fieldio_hei_get_value(io, sizes[0], 0, 0, HEI.DF_BIT_IN, 3, ref value));
        Say("hei input", value);
        Check(FieldioHei.fieldio_hei_add_output(request, 100, ref length, io, sizes[0], 0, 1, 9, 1));
        size = 1000;
        Check(HEI.HEIWriteIO(ref ebc, request, (ushort)length, io, ref size));
        size = 1000;
        Say("hei missing", HEI.HEIReadSetupData(ref ebc, HEI.DT_DEV_COMMAND, io, ref size));

        SerialSetup setup = new SerialSetup(), stored = new SerialSetup();
        setup.BaudRate = 19200;
        setup.Bits4 = HEI.SerialSetup_DataBits_MASK | HEI.SERIAL_EVEN_PARITY << HEI.SerialSetup_Parity_SHIFT;
        Check(HEI.HEISetupSerialPort(ref ebc, ref setup, 0));
        Check(HEI.HEIReadSerialPortSetup(ref ebc, ref stored));
        Say("hei serial", stored.BaudRate, (stored.Bits4 & HEI.SerialSetup_Parity_MASK) >> HEI.SerialSetup_Parity_SHIFT);
    }

    static void Ecom(ref HEIDevice ecom)
    {
        var bytes = new byte[2];
        var words = new ushort[2];
        Check(HEI_PAS.PASCAL_HEICCMRequest(ref ecom, 0, 0x31, 1025, 2, bytes));
        Say("pas plc", BitConverter.ToUInt16(bytes, 0));
        Check(FieldioHei.fieldio_hei_read_plc(ref ecom, "V2000", words, 2));
        Say("records plc", words[0], words[1]);
        Check(FieldioHei.fieldio_hei_write_plc(ref ecom, "V2002", new ushort[] { 0xBEEF }, 1));
        Check(HEI_PAS.PASCAL_HEICloseDevice(ref ecom));
        Say("pas closed", HEI_PAS.PASCAL_HEICCMRequest(ref ecom, 0, 0x31, 1025, 2, bytes));
    }

    static void Dcon()
    {
        StringBuilder sent = new StringBuilder(80), reply = new StringBuilder(80);
        ushort time = 0;
        Check(UART.Open_Com(3, 9600, 8, 0, 0));
        Check(UART.Send_Receive_Cmd(3, "$01M", reply, 20000, 0, ref time));
        Say("uart", reply.ToString().Substring(0, 3));
        var bytes = new byte[80];
        Check(UART.Send_Binary(3, Encoding.ASCII.GetBytes("$016\r"), 5));
        Check(UART.Receive_Binary(3, bytes, 20000, 8, ref time));
        Say("uart binary", bytes[0]);
        var words = new ushort[] { 3, 1, 0x8055, 0, 20000, 0, 1, 0, 0, 0, 0 };
        Check(I7000.DigitalIn(words, new float[11], sent, reply));
        Say("i7000", words[5], sent, I7000.Float_Sub_2(4, 2.5f));
        uint inputs = 0, outputs = 0;
        Check(DCON_PC.DCON_Write_DO(3, 1, -1, 8, 3, 0, 20000));
        Check(DCON_PC.DCON_Read_DIO(3, 1, -1, 8, 8, 0, 20000, ref inputs, ref outputs, bytes, new byte[32]));
        Say("dcon", inputs, bytes[1], bytes[2]);
        UART.Close_Com(3);
        Say("uart closed", UART.Send_Cmd(3, "$01M", 0));
    }

    static void Bus()
    {
        int bus = 0, module = 0, seen = 0;
        uint inputs = 0, outputs = 0, count = 0;
        Check(L8000.L8000_open("COM3", 9600, 20000, ref bus));
        Check(L8000.L8000_attach(bus, 1, null, L8000.L8000_ASCII, ref module));
        Check(L8000.L8000_read_io(module, ref inputs, ref outputs));
        Say("l8000 io", inputs, outputs);
        Check(L8000.L8000_attach(bus, 2, "8055", L8000.L8000_ASCII, ref module));
        Check(L8000.L8000_write_outputs(module, 0x81));
        var found = new L8000_Found[4];
        L8000_Progress progress = (context, done, total, answer) =>
        {
            if (answer != IntPtr.Zero && context == (IntPtr)77)
                seen += (int)((L8000_Found)Marshal.PtrToStructure(answer, typeof(L8000_Found))).address;
            return 0;
        };
        Check(L8000.L8000_scan(bus, 1, 2, null, 0, L8000.L8000_SCAN_ASCII, progress, (IntPtr)77, found, 4, ref count));
        Say("l8000 scan", count, found[1].name, found[1].address, seen);
        Check(L8000.L8000_close(bus));
    }

    static void Card(ushort port, ushort configPort)
    {
        int card = 0;
        ushort[] boards = new ushort[3], analog = new ushort[4];
        Check(IOCARD.IOCARD_open("127.0.0.1", port, 20000, ref card));
        Check(IOCARD.IOCARD_read_inputs(card, boards));
        Check(IOCARD.IOCARD_read_analog(card, analog));
        Say("iocard", boards[0], analog[1]);
        Check(IOCARD.IOCARD_write_output(card, 48, 1));
        Check(IOCARD.IOCARD_close(card));
        var settings = new IOCARD_bridge_settings();
        Check(IOCARD.IOCARD_bridge_read_settings("127.0.0.1", configPort, null, 20000, ref settings));
        Say("iocard bridge", settings.baud, settings.bridge.address.Contains("."));
    }

    static void Main(string[] arguments)
    {
        ushort[] ports = Array.ConvertAll(arguments, ushort.Parse);
        Devices(ports[2]);
        Emd(ports[0]);
        Hei(ports[1]);
        Dcon();
        Bus();
        Card(ports[2], ports[3]);
    }
}
