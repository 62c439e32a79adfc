// Uses every API against the simulators: tour EMD-PORT ECOM-PORT CARD-PORT CARD-CONFIG-PORT
program Tour;

{$MODE DELPHI}

uses SysUtils, DCON_PC, EMD8216, FieldioApi, FieldioHei, HEI, HEI_PAS, I7000, IOCARD, L8000, UART;

procedure Check(Status: Int64);
begin
  if Status <> 0 then raise Exception.CreateFmt('status %d: %s', [Status, fieldio_last_error]);
end;

procedure UseDevices(Port: Word);
var
  Device: Integer;
  Inputs, Outputs: Cardinal;
  Model: array[0..FIELDIO_NAME_SIZE - 1] of AnsiChar;
  Bits: array[0..11] of Byte;
  Devices, Statuses: array[0..1] of Integer;
begin
  WriteLn('version ', fieldio_version);
  Write('bad url ', fieldio_open('nonsense://', Device));
  WriteLn(' ', Pos('fieldio_open', AnsiString(fieldio_last_error)) > 0);
  Check(fieldio_open(PAnsiChar(Format('3el://127.0.0.1:%d?timeout=20000', [Port])), Device));
  Check(fieldio_model(Device, Model, SizeOf(Model)));
  Check(fieldio_channel_counts(Device, Inputs, Outputs));
  WriteLn('device ', Copy(Model, 1, 3), ' ', Inputs, ' ', Outputs);
  Devices[0] := Device;
  Devices[1] := Device;
  Check(fieldio_read_many(@Devices, 2, @Bits, 6, @Statuses));
  WriteLn('many ', Statuses[0], ' ', Statuses[1], ' ', Bits[0], ' ', Bits[6]);
  Check(fieldio_write_output(Device, 2, 1));
  Check(fieldio_close(Device));
end;

procedure UseEmd(Port: Word);
const
  Address: array[0..3] of Byte = (127, 0, 0, 1);
  Password: array[0..7] of AnsiChar = '12345678';
var
  CardType, Levels, Count, Enabled, AtPowerOn: Byte;
  Steps, Stored: array[0..31] of TStandaloneData;
begin
  Check(EMD8216_initial(7, @Address, 0, Port, 20000, CardType));
  Check(EMD8216_security_unlock(7, @Password));
  Check(EMD8216_port_config_set(7, 0, $00));
  Check(EMD8216_port_config_set(7, 1, $FF));
  Check(EMD8216_port_set(7, 0, $3C));
  Check(EMD8216_port_read(7, 1, Levels));
  WriteLn('emd inputs ', Levels);
  FillChar(Steps, SizeOf(Steps), 0);
  Steps[0].out_point_bit := 1;
  Steps[1].out_point_bit := 1;
  Steps[1].timer_value := 300;
  Steps[0].in_point_bit := 768;
  Steps[1].in_point_bit := 768;
  Check(EMD8216_standalone_config_set(7, 2, @Steps, 0));
  Check(EMD8216_standalone_config_read(7, Count, @Stored, Enabled, AtPowerOn));
  WriteLn('emd program ', Count, ' ', Stored[1].timer_value, ' ', Stored[1].in_point_bit);
  Check(EMD8216_close(7));
end;

function Kind(var Device: THEIDevice): Integer;
var
  Definition: TDeviceDef;
begin
  Check(HEIReadDeviceDef(Device, @Definition, SizeOf(Definition)));
  Result := Definition.ModuleType;
end;

procedure UseEbc(var Ebc: THEIDevice);
var
  IO, Definition, Request: array[0..999] of Byte;
  Devices, Buffers: array[0..1] of Pointer;
  Sizes: array[0..1] of Word;
  Statuses: array[0..1] of Integer;
  Modules: array[0..15] of Tfieldio_hei_module;
  Size: Word;
  Count, Used: Cardinal;
  Value: Double;
  Setup, Stored: TSerialSetup;
begin
  IO[0] := $B1;
  Devices[0] := @Ebc;
  Devices[1] := nil;
  Buffers[0] := @IO;
  Buffers[1] := nil;
  Sizes[0] := SizeOf(IO);
  Write('hei ex ', HEIReadIOEx(@Devices, @Buffers, @Sizes, @Statuses, 2));
  WriteLn(' ', Statuses[0], ' ', Sizes[0] < SizeOf(IO));

  Definition[0] := $B1;
  Size := SizeOf(Definition);
  Check(HEIReadBaseDef(Ebc, @Definition, Size));
  Check(fieldio_hei_list_modules(@Definition, Size, MF_205, @Modules, 16, Count));
  WriteLn('hei modules ', Count, ' ', Modules[1].bits_out, ' ', Modules[0].name);
  Check(fieldio_hei_get_value(@IO, Sizes[0], 0, 0, DF_BIT_IN, 3, Value));
  WriteLn('hei input ', Value:0:0);
  Used := 0;
  Check(fieldio_hei_add_output(@Request, SizeOf(Request), Used, @IO, Sizes[0], 0, 1, 9, 1));
  Size := SizeOf(IO);
  Check(HEIWriteIO(Ebc, @Request, Used, @IO, Size));
  Size := SizeOf(IO);
  WriteLn('hei missing ', HEIReadSetupData(Ebc, DT_DEV_COMMAND, @IO, Size));

  FillChar(Setup, SizeOf(Setup), 0);
  Setup.BaudRate := 19200;
  Setup.Bits4 := SerialSetup_DataBits_MASK or (SERIAL_EVEN_PARITY shl SerialSetup_Parity_SHIFT);
  Check(HEISetupSerialPort(Ebc, Setup, 0));
  Check(HEIReadSerialPortSetup(Ebc, Stored));
  WriteLn('hei serial ', Stored.BaudRate, ' ', (Stored.Bits4 and SerialSetup_Parity_MASK) shr SerialSetup_Parity_SHIFT);
end;

procedure UseEcom(var Ecom: THEIDevice);
var
  Words: array[0..1] of Word;
begin
  Check(PASCAL_HEICCMRequest(Ecom, 0, $31, 1025, 2, @Words));
  WriteLn('pas plc ', Words[0]);
  Check(fieldio_hei_read_plc(Ecom, 'V2000', @Words, 2));
  WriteLn('records plc ', Words[0], ' ', Words[1]);
  Words[0] := $BEEF;
  Check(fieldio_hei_write_plc(Ecom, 'V2002', @Words, 1));
  Check(PASCAL_HEICloseDevice(Ecom));
  WriteLn('pas closed ', PASCAL_HEICCMRequest(Ecom, 0, $31, 1025, 2, @Words));
end;

procedure UseHei(EcomPort: Word);
var
  Transport: THEITransport;
  Devices: array[0..3] of THEIDevice;
  Ecom: THEIDevice;
  Count: Word;
  Wait: Cardinal;
begin
  FillChar(Transport, SizeOf(Transport), 0);
  Transport.Transport := HEIT_WINSOCK;
  Transport.Protocol := HEIP_IP;
  Check(HEIOpen(HEIAPIVERSION));
  Check(HEIOpenTransport(Transport, HEIAPIVERSION, nil));
  Wait := 100;
  repeat
    Count := 4;
    HEISetQueryTimeout(Wait);
    Check(HEIQueryDevices(Transport, @Devices, Count, HEIAPIVERSION));
    Wait := Wait * 2;
  until (Count > 0) or (Wait > 20000);
  with Devices[0].Address.AddressIP do WriteLn('hei found ', Family, ' ', AddressingType.bAddr.b1);
  FillChar(Ecom, SizeOf(Ecom), 0);
  Ecom.Address.AddressIP.Family := 2;
  Ecom.Address.AddressIP.Port := Swap(EcomPort);
  Ecom.Address.AddressIP.AddressingType.lAddr := $0100007F;
  Check(HEIOpenDevice(Transport, Devices[0], HEIAPIVERSION, 20000, 0, 0));
  Check(PASCAL_HEIOpenDevice(Transport, Ecom, HEIAPIVERSION, 20000, 0, 0));
  WriteLn('hei kinds ', Kind(Devices[0]), ' ', Kind(Ecom));
  UseEbc(Devices[0]);
  UseEcom(Ecom);
  Check(HEICloseDevice(Devices[0]));
end;

procedure UseDcon;
const
  Request: array[0..4] of AnsiChar = '$016'#13;
  Arguments: array[0..10] of Word = (3, 1, $8055, 0, 20000, 0, 1, 0, 0, 0, 0);
var
  Sent, Reply: array[0..79] of AnsiChar;
  Bytes, Others: array[0..79] of Byte;
  Floats: array[0..10] of Single;
  Elapsed: Word;
  Inputs, Outputs: Cardinal;
begin
  Check(Open_Com(3, 9600, 8, 0, 0));
  Check(Send_Receive_Cmd(3, '$01M', Reply, 20000, 0, Elapsed));
  WriteLn('uart ', Copy(Reply, 1, 3));
  Check(Send_Binary(3, @Request, 5));
  Check(Receive_Binary(3, @Bytes, 20000, 8, Elapsed));
  WriteLn('uart binary ', Bytes[0]);
  Check(DigitalIn(@Arguments, @Floats, Sent, Reply));
  WriteLn('i7000 ', Arguments[5], ' ', Sent, ' ', Float_Sub_2(4, 2.5):0:1);
  Check(DCON_Write_DO(3, 1, -1, 8, 3, 0, 20000));
  Check(DCON_Read_DIO(3, 1, -1, 8, 8, 0, 20000, Inputs, Outputs, @Bytes, @Others));
  WriteLn('dcon ', Inputs, ' ', Bytes[1], ' ', Bytes[2]);
  Close_Com(3);
  WriteLn('uart closed ', Send_Cmd(3, '$01M', 0));
end;

function AddAddress(Context: Pointer; Done, Total: Cardinal; Found: PL8000_Found): Integer; cdecl;
begin
  if Found <> nil then Inc(PCardinal(Context)^, Found^.address);
  Result := 0;
end;

procedure UseBus;
var
  Bus, Module: Integer;
  Inputs, Outputs, Count, Seen: Cardinal;
  Found: array[0..3] of TL8000_Found;
begin
  Check(L8000_open('COM3', 9600, 20000, Bus));
  Check(L8000_attach(Bus, 1, nil, L8000_ASCII, Module));
  Check(L8000_read_io(Module, Inputs, Outputs));
  WriteLn('l8000 io ', Inputs, ' ', Outputs);
  Check(L8000_attach(Bus, 2, '8055', L8000_ASCII, Module));
  Check(L8000_write_outputs(Module, $81));
  Seen := 0;
  Check(L8000_scan(Bus, 1, 2, nil, 0, L8000_SCAN_ASCII, AddAddress, @Seen, @Found, 4, Count));
  WriteLn('l8000 scan ', Count, ' ', Found[1].name, ' ', Found[1].address, ' ', Seen);
  Check(L8000_close(Bus));
end;

procedure UseCard(Port, ConfigPort: Word);
var
  Card: Integer;
  Boards, Analog: array[0..3] of Word;
  Settings: TIOCARD_bridge_settings;
begin
  Check(IOCARD_open('127.0.0.1', Port, 20000, Card));
  Check(IOCARD_read_inputs(Card, @Boards));
  Check(IOCARD_read_analog(Card, @Analog));
  WriteLn('iocard ', Boards[0], ' ', Analog[1]);
  Check(IOCARD_write_output(Card, 48, 1));
  Check(IOCARD_close(Card));
  Check(IOCARD_bridge_read_settings('127.0.0.1', ConfigPort, nil, 20000, Settings));
  WriteLn('iocard bridge ', Settings.baud, ' ', Pos('.', AnsiString(Settings.bridge.address)) > 0);
end;

begin
  UseDevices(StrToInt(ParamStr(3)));
  UseEmd(StrToInt(ParamStr(1)));
  UseHei(StrToInt(ParamStr(2)));
  UseDcon;
  UseBus;
  UseCard(StrToInt(ParamStr(3)), StrToInt(ParamStr(4)));
end.
