//! Turns at a module, for exchanges that belong together: a transfer through an ERM's mailbox, or a read and
//! the write that follows from it. They are given in order of asking, so a sweep can wait without blocking.

use std::collections::VecDeque;
use std::sync::Arc;

use parking_lot::{Condvar, Mutex};

use crate::link::{Lease, Registry};

/// By the address that requests go to. Only a thread that already has its connection asks for a turn, and it
/// waits for no other connection meanwhile.
static QUEUES: Registry<String, Arc<Queue>> = Registry::new();

#[derive(Default)]
pub(super) struct Queue {
    /// The last number that was drawn, and those that wait. The first has the turn.
    numbers: Mutex<(u64, VecDeque<u64>)>,
    moved: Condvar,
}

/// A connection keeps its share between calls, so that the next need not allocate.
pub(super) type SharedQueue = Lease<String, Arc<Queue>>;

pub(super) fn queue_at(module: String) -> SharedQueue {
    QUEUES.share(module, Arc::default)
}

/// A place in the queue, and in the end the turn. Dropping it lets the next one go on.
pub(super) struct Ticket {
    queue: Arc<Queue>,
    number: u64,
}

impl Ticket {
    pub fn draw(queue: &Arc<Queue>) -> Self {
        let (last, waiting) = &mut *queue.numbers.lock();
        *last += 1;
        waiting.push_back(*last);
        Self { queue: Arc::clone(queue), number: *last }
    }

    pub fn is_up(&self) -> bool {
        self.queue.numbers.lock().1.front() == Some(&self.number)
    }

    pub fn wait(&self) {
        let Queue { numbers, moved } = &*self.queue;
        moved.wait_while(&mut numbers.lock(), |(_, waiting)| waiting.front() != Some(&self.number));
    }
}

impl Drop for Ticket {
    fn drop(&mut self) {
        self.queue.numbers.lock().1.retain(|&number| number != self.number);
        self.queue.moved.notify_all();
    }
}
