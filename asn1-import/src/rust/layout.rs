//! Decides which members are held by reference, and which items have a lifetime.

use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};

use super::items::{Body, ItemId, Member, Program, Role, Runtime, Ty};

/// In bytes. Held by value, larger types would multiply through the types around them until no stack holds one.
const LARGEST_INLINE: usize = 512;

pub fn arrange(program: &mut Program) {
    let cycles = components(program);
    for cycle in &cycles {
        break_cycle(program, cycle);
    }
    let mut sizes = vec![0; program.items.len()];
    for id in components(program).into_iter().flatten() {
        sizes[id.0] = shrink(&mut program.items[id.0].body, &sizes);
        program.items[id.0].borrows = program[id].body.types().into_iter().any(|ty| program.borrows(ty));
    }
}

impl Ty {
    /// The item that this type holds by value.
    fn held_item(&self) -> Option<ItemId> {
        match self {
            Ty::Item(id) => Some(*id),
            Ty::Containing { inner, .. } | Ty::Raw(inner) => inner.held_item(),
            _ => None,
        }
    }

    /// An estimate.
    fn size(&self, items: &[usize]) -> usize {
        match self {
            Ty::Unit => 0,
            Ty::Bool => 1,
            Ty::Machine(machine) => machine.bits as usize / 8,
            Ty::Float(_) | Ty::Indirect(_) => 8,
            Ty::Array(size) => *size,
            Ty::Text | Ty::Octets | Ty::List(..) => 16,
            Ty::Runtime(Runtime::Time(_)) => 48,
            Ty::Runtime(_) => 32,
            Ty::Containing { inner, .. } => inner.size(items),
            Ty::Raw(inner) => inner.size(items) + 24,
            Ty::Item(id) => items[id.0],
        }
    }
}

/// The strongly connected components of the items, each after those that it holds.
fn components(program: &Program) -> Vec<Vec<ItemId>> {
    let mut graph = DiGraph::<(), ()>::new();
    let nodes: Vec<NodeIndex> = program.items.iter().map(|_| graph.add_node(())).collect();
    for (item, &from) in program.items.iter().zip(&nodes) {
        graph.extend_with_edges(item.body.types().into_iter().filter_map(Ty::held_item).map(|to| (from, nodes[to.0])));
    }
    kosaraju_scc(&graph).into_iter().map(|nodes| nodes.into_iter().map(|node| ItemId(node.index())).collect()).collect()
}

/// Every type has a finite value, so each cycle passes through a variant or a field that may be absent.
fn break_cycle(program: &mut Program, cycle: &[ItemId]) {
    for id in cycle {
        let body = &mut program.items[id.0].body;
        let is_enum = matches!(body, Body::Enum(_));
        for member in body.members_mut().iter_mut().filter(|member| is_enum || member.role != Role::Plain) {
            if member.ty.held_item().is_some_and(|held| cycle.contains(&held)) {
                indirect(member);
            }
        }
    }
}

/// Moves large members out, and gives the size that remains.
fn shrink(body: &mut Body, sizes: &[usize]) -> usize {
    body.members_mut().iter_mut().filter(|member| member.ty.size(sizes) > LARGEST_INLINE).for_each(indirect);
    let members = body.types().into_iter().map(|ty| ty.size(sizes));
    match body {
        Body::Enum(_) => members.max().map_or(0, |largest| largest + if largest == 0 { 1 } else { 8 }),
        Body::Struct(_) => members.map(|size| size + size.clamp(1, 8)).sum(),
        Body::Alias(_) | Body::Newtype(_) => members.sum(),
    }
}

fn indirect(member: &mut Member) {
    member.ty = Ty::Indirect(Box::new(member.ty.clone()));
}
