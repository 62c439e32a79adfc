//! How many bytes of arguments an x86 function pops, read from its `ret` instructions.

use std::collections::{BTreeSet, HashSet};

use iced_x86::{Code, Decoder, DecoderOptions, Instruction, Mnemonic as M, OpKind, Register};

use super::image::Image;

const MAX_INSTRUCTIONS: usize = 20_000;

#[derive(Debug, PartialEq)]
pub enum Pops {
    Bytes(u16),
    /// It leaves through a pointer, or its returns disagree.
    Unknown,
    /// No compiler wrote these bytes: they are packed or encrypted.
    NotCode,
}

/// Follows every branch from `entry`. `functions` are the known starts of others, which no path runs on into.
pub fn pops(image: &Image<'_>, entry: u32, functions: &BTreeSet<u32>) -> Pops {
    // A path is an address, and where its next `ret` goes if it has pushed that itself.
    let mut paths = vec![(entry, None)];
    let (mut seen, mut found) = (HashSet::new(), BTreeSet::new());
    while let Some((start, mut pushed)) = paths.pop() {
        let Some(code) = image.code_at(start) else { return Pops::NotCode };
        let mut previous = Instruction::default();
        for instruction in Decoder::with_ip(32, code, start.into(), DecoderOptions::NONE) {
            let at = instruction.ip32();
            let after_call = previous.mnemonic() == M::Call;
            // After a call that never returns comes padding, or the next function.
            if (after_call
                && is_padding(&instruction, &code[(instruction.next_ip32().wrapping_sub(start)) as usize..]))
                || (at != start && functions.contains(&at))
                || !seen.insert((at, pushed))
            {
                break;
            }
            if seen.len() > MAX_INSTRUCTIONS {
                return Pops::Unknown;
            }
            if is_not_compiled(&instruction) {
                return Pops::NotCode;
            }
            match instruction.mnemonic() {
                M::Ret => {
                    match pushed.or_else(|| pushed_code(image, &previous)) {
                        Some(target) if instruction.op_count() == 0 => paths.push((target, None)),
                        // A jump to an address that is only known at run time.
                        None if previous.mnemonic() == M::Push => {}
                        _ if instruction.op_count() == 0 => drop(found.insert(0)),
                        _ => drop(found.insert(instruction.immediate16())),
                    }
                    break;
                }
                M::Int3 | M::Ud2 => break,
                M::Call => {}
                // Delphi unlinks its exception frame, pushes where to go on, and ends `finally` with a `ret`.
                M::Push
                    if previous.segment_prefix() == Register::FS && previous.op0_kind() == OpKind::Memory =>
                {
                    pushed = pushed_code(image, &instruction).or(pushed);
                }
                mnemonic => {
                    if instruction.op0_kind() == OpKind::NearBranch32 {
                        paths.push((instruction.near_branch32(), pushed));
                    }
                    if mnemonic == M::Jmp {
                        break;
                    }
                }
            }
            previous = instruction;
        }
    }
    match Vec::from_iter(found)[..] {
        [bytes] => Pops::Bytes(bytes),
        _ => Pops::Unknown,
    }
}

fn pushed_code(image: &Image<'_>, instruction: &Instruction) -> Option<u32> {
    let pointer = (instruction.code() == Code::Pushd_imm32).then(|| instruction.immediate32())?;
    image.relative(pointer).filter(|&address| image.code_at(address).is_some())
}

/// The fillers of MSVC, of GCC (`lea esi, [esi]`) and of Borland (`mov eax, eax`).
fn is_padding(instruction: &Instruction, following: &[u8]) -> bool {
    let register = instruction.op0_register();
    match instruction.mnemonic() {
        // Unoptimised GCC also puts one between a function's last call and its epilogue.
        M::Nop => {
            let next = Decoder::new(32, following, DecoderOptions::NONE).decode();
            !matches!(next.mnemonic(), M::Leave | M::Pop | M::Add)
        }
        M::Mov => register != Register::None && register == instruction.op1_register(),
        M::Lea => {
            register == instruction.memory_base()
                && instruction.memory_index() == Register::None
                && instruction.memory_displacement32() == 0
        }
        _ => false,
    }
}

fn is_not_compiled(instruction: &Instruction) -> bool {
    const NEVER: &[M] = &[
        M::INVALID,
        M::Aaa,
        M::Aad,
        M::Aam,
        M::Aas,
        M::Arpl,
        M::Bound,
        M::Cli,
        M::Daa,
        M::Das,
        M::Hlt,
        M::In,
        M::Insb,
        M::Insd,
        M::Int1,
        M::Into,
        M::Iretd,
        M::Lds,
        M::Les,
        M::Out,
        M::Outsb,
        M::Outsd,
        M::Retf,
        M::Salc,
        M::Sti,
        M::Xlatb,
    ];
    let is_zeros = instruction.code() == Code::Add_rm8_r8
        && (instruction.memory_base(), instruction.op1_register()) == (Register::EAX, Register::AL);
    let is_odd_return = instruction.mnemonic() == M::Ret
        && instruction.op_count() == 1
        && (instruction.immediate16() & 3 != 0 || instruction.immediate16() > 1024);
    NEVER.contains(&instruction.mnemonic())
        || instruction.op0_kind() == OpKind::FarBranch32
        || is_zeros
        || is_odd_return
}
