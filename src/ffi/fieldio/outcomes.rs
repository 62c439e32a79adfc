//! The statuses of a call that reads many things, of which any may fail.

use bumpalo::Bump;

use super::status::{FIELDIO_E_ARGUMENT, FIELDIO_E_UNSUPPORTED, FIELDIO_OK};
use crate::ffi::own_status::OwnFailure;
use crate::ffi::pointers::OutArray;

/// Keeps a junk count from asking for all the memory there is.
const MAX_COUNT: u32 = 1 << 20;

/// None if there is nothing to do.
pub(super) fn check_count(count: u32) -> Result<Option<usize>, OwnFailure> {
    if count > MAX_COUNT {
        return Err(OwnFailure::new(
            FIELDIO_E_ARGUMENT,
            format_args!("the count must be at most {MAX_COUNT}"),
        ));
    }
    Ok((count > 0).then_some(count as usize))
}

pub(super) struct Outcomes<'a> {
    statuses: &'a mut [i32],
    /// The failure that the call returns, and its index unless it is the whole call's.
    chief: Option<(Option<usize>, OwnFailure)>,
}

impl<'a> Outcomes<'a> {
    pub fn new(count: usize, arena: &'a Bump) -> Self {
        Self { statuses: arena.alloc_slice_fill_copy(count, FIELDIO_OK), chief: None }
    }

    /// The first failure is the call's, but a device that has died matters more than one that lacks inputs.
    pub fn fail(&mut self, index: usize, failure: OwnFailure) {
        self.statuses[index] = failure.status;
        let rank = |index, failure: &OwnFailure| (failure.status == FIELDIO_E_UNSUPPORTED, index);
        if self.chief.as_ref().is_none_or(|(at, chief)| rank(Some(index), &failure) < rank(*at, chief)) {
            self.chief = Some((Some(index), failure));
        }
    }

    pub fn fail_all(&mut self, failure: OwnFailure) {
        self.statuses.fill(failure.status);
        self.chief = Some((None, failure));
    }

    /// `item` is what the indices count.
    pub fn finish(self, statuses: OutArray<i32>, item: &str) -> Result<(), OwnFailure> {
        statuses.write(self.statuses)?;
        match self.chief {
            None => Ok(()),
            Some((None, failure)) => Err(failure),
            Some((Some(index), OwnFailure { status, cause })) => {
                Err(OwnFailure::new(status, format_args!("{item} at index {index}: {cause}")))
            }
        }
    }
}
