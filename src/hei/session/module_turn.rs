//! Turns at a module, for exchanges that belong together: a transfer through an ERM's mailbox, or a read and
//! the write that follows from it. They are given in order of asking, so a sweep can wait without blocking.

use std::collections::VecDeque;
use std::convert::Infallible;

use parking_lot::{Condvar, Mutex};

use crate::link::{Lease, Registry};

/// By the address that requests go to. Only a thread that already has its connection asks for a turn, and it
/// waits for no other connection meanwhile.
static QUEUES: Registry<String, Queue> = Registry::new();

#[derive(Default)]
pub(super) struct Queue {
    /// The last number that was drawn, and those that wait. The first has the turn.
    numbers: Mutex<(u64, VecDeque<u64>)>,
    moved: Condvar,
}

/// A connection keeps its share between calls, so that the next need not allocate.
pub(super) type SharedQueue = Lease<String, Queue>;

pub(super) fn queue_at(module: String) -> SharedQueue {
    let Ok(queue) = QUEUES.lease(module, || Ok::<_, Infallible>(Queue::default()));
    queue
}

/// A place in the queue, and in the end the turn. Dropping it lets the next one go on.
pub(super) struct Ticket {
    /// `None` once it has been handed back.
    queue: Option<SharedQueue>,
    number: u64,
}

impl Ticket {
    pub fn draw(queue: SharedQueue) -> Self {
        let number = {
            let (last, waiting) = &mut *queue.numbers.lock();
            *last += 1;
            waiting.push_back(*last);
            *last
        };
        Self { queue: Some(queue), number }
    }

    pub fn is_up(&self) -> bool {
        self.queue.as_ref().is_some_and(|queue| queue.numbers.lock().1.front() == Some(&self.number))
    }

    pub fn wait(&self) {
        if let Some(queue) = &self.queue {
            queue
                .moved
                .wait_while(&mut queue.numbers.lock(), |(_, waiting)| waiting.front() != Some(&self.number));
        }
    }

    pub fn hand_back(&mut self) -> Option<SharedQueue> {
        let queue = self.queue.take()?;
        queue.numbers.lock().1.retain(|&number| number != self.number);
        queue.moved.notify_all();
        Some(queue)
    }
}

impl Drop for Ticket {
    fn drop(&mut self) {
        self.hand_back();
    }
}
