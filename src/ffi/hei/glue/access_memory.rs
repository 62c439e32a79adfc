//! Several reads and writes of memory in one request.

use arrayvec::ArrayVec;

use super::*;
use crate::ffi::pointers;
use crate::hei::Fault;
use crate::hei::codes::ACCESS_MEMORY;
use crate::hei::reply::Reply;
use crate::hei::request::Request;
use crate::hei::session::Session;

const ACCESS_READ: BYTE = 0;
const ACCESS_WRITE: BYTE = 1;
/// Direction, type, offset and length.
const DETAIL: usize = 9;
const LONGEST_REPLY: usize = 600;

/// # Safety
/// `refs` is null or has `count` elements, each with a buffer of its length or null.
pub unsafe fn access_memory(session: &mut Session<'_>, refs: *const MemRef, count: WORD) -> Outcome {
    let mut request = Request::new(&[ACCESS_MEMORY, 0]).word(count);
    let mut reads = ArrayVec::<([u8; DETAIL], Output), { LONGEST_REPLY / DETAIL }>::new();
    let mut reply_length = 4;
    for index in 0..count.into() {
        let place = refs.wrapping_add(index);
        // SAFETY: the caller's promise. A null array is refused at its first element.
        let (entry, detail): (MemRef, [u8; DETAIL]) =
            unsafe { (pointers::read(place, "MemRefs")?, pointers::read(place.cast(), "MemRefs")?) };
        request = request.bytes(&detail[..]);
        match entry.Direction {
            // SAFETY: the caller's promise.
            ACCESS_WRITE => request = request.bytes(unsafe { Input::new(entry.pBuffer, entry.NumBytes) }?),
            ACCESS_READ => {
                reply_length += DETAIL + usize::from(entry.NumBytes);
                if reply_length > LONGEST_REPLY {
                    return Err(Stop::new(HEIE_DATA_TOO_LARGE, "the reads would not fit one reply"));
                }
                // SAFETY: the caller's promise.
                reads.push((detail, unsafe { Output::fixed(entry.pBuffer, entry.NumBytes) }?));
            }
            _ => return Err(Fault::Argument("a Direction is not ACCESS_READ or ACCESS_WRITE").into()),
        }
        session.payload_of(&request)?;
    }

    let mut reply = Reply::parse(session.ask(&request)?)?.accepted()?;
    if !reads.is_empty() && reply.word()? == 0 {
        return Err(Fault::Malformed("holds none of the reads").into());
    }
    for (detail, output) in reads {
        if reply.take(DETAIL)?[1..] != detail[1..] {
            return Err(Fault::Malformed("holds other memory than was asked for").into());
        }
        output.deliver(reply.take(output.byte_capacity())?);
    }
    verdict(reply.status, false)
}
