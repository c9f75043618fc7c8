package org.lifeline.engine.flow;

import java.util.Arrays;
import java.util.List;

/**
 * A flow that may leave a stock at any node, and is repaired as capacities change. A node gets more by drawing on the
 * nearest stock along arcs with room, which may reroute what flows already (Edmonds and Karp, 1972; Karzanov, 1974).
 *
 * <p>Amounts are whole numbers, so what a node can get does not depend on the flow's history.
 */
final class Preflow {
    // Arcs come in pairs: an arc's reverse is its index with the lowest bit flipped, and has the flow as its room.
    private final int[] tail;
    private final long[] room;
    private final long[] stock;
    private final long[] savedRoom;
    private final long[] savedStock;

    /** By node, the arcs that enter it. */
    private final int[][] entering;

    /** The nodes that have lost flow which they had passed on. */
    private final int[] overdrawn;

    private int overdrawnCount;

    private final int[] queue;
    private final int[] leavesBy;

    /** By node: the number of the last search that met it, or {@code cutOff} if no stock can reach it. */
    private final long[] mark;

    private long search;
    private long cutOff = -1;
    private int searched;

    Preflow(int nodes, List<SharedNetwork.Arc> arcs) {
        tail = new int[2 * arcs.size()];
        int[] degree = new int[nodes];
        for (int arc = 0; arc < arcs.size(); arc++) {
            tail[2 * arc] = arcs.get(arc).from();
            tail[2 * arc + 1] = arcs.get(arc).to();
            degree[arcs.get(arc).from()]++;
            degree[arcs.get(arc).to()]++;
        }
        entering = Arrays.stream(degree).mapToObj(int[]::new).toArray(int[][]::new);
        for (int arc = tail.length - 1; arc >= 0; arc--) {
            entering[tail[arc ^ 1]][--degree[tail[arc ^ 1]]] = arc;
        }
        room = new long[tail.length];
        savedRoom = new long[tail.length];
        stock = new long[nodes];
        savedStock = new long[nodes];
        overdrawn = new int[arcs.size()];
        queue = new int[nodes];
        leavesBy = new int[nodes];
        mark = new long[nodes];
    }

    long stock(int node) {
        return stock[node];
    }

    void addStock(int node, long amount) {
        stock[node] += amount;
    }

    void save() {
        System.arraycopy(room, 0, savedRoom, 0, room.length);
        System.arraycopy(stock, 0, savedStock, 0, stock.length);
    }

    void restore() {
        System.arraycopy(savedRoom, 0, room, 0, room.length);
        System.arraycopy(savedStock, 0, stock, 0, stock.length);
    }

    /** Returns true if the arc's flow had to be cut, which {@link #repair} must then make good. */
    boolean setCapacity(int index, long capacity) {
        int arc = 2 * index;
        room[arc] = capacity - room[arc + 1];
        if (room[arc] >= 0) {
            return false;
        }
        send(arc + 1, -room[arc]);
        overdrawn[overdrawnCount++] = tail[arc + 1];
        return true;
    }

    /** Leaves no node overdrawn, and forgets which were cut off. A node can always take back what it had passed on. */
    void repair() {
        cutOff--;
        while (overdrawnCount > 0) {
            gather(overdrawn[--overdrawnCount], 0);
        }
    }

    /** Brings the node's stock up to the amount. Returns false if it falls short. */
    boolean gather(int node, long amount) {
        while (stock[node] < amount) {
            int from = nearestStock(node);
            if (from < 0) {
                return false;
            }
            for (int at = from; at != node && stock[at] > 0; at = tail[leavesBy[at] ^ 1]) {
                send(leavesBy[at], Math.min(stock[at], room[leavesBy[at]]));
            }
        }
        return true;
    }

    /** After a {@link #gather} fell short and its stock is to be taken whole, spares later searches all that it met. */
    void markCutOff() {
        for (int index = 0; index < searched; index++) {
            mark[queue[index]] = cutOff;
        }
    }

    private void send(int arc, long amount) {
        room[arc] -= amount;
        room[arc ^ 1] += amount;
        stock[tail[arc]] -= amount;
        stock[tail[arc ^ 1]] += amount;
    }

    /** A breadth-first search against the arcs; -1 if no stock can reach the node. */
    private int nearestStock(int target) {
        searched = 0;
        if (mark[target] == cutOff) {
            return -1;
        }
        search++;
        queue[0] = target;
        mark[target] = search;
        searched++;
        for (int taken = 0; taken < searched; taken++) {
            for (int arc : entering[queue[taken]]) {
                int node = tail[arc];
                if (room[arc] > 0 && mark[node] != search && mark[node] != cutOff) {
                    leavesBy[node] = arc;
                    if (stock[node] > 0) {
                        return node;
                    }
                    mark[node] = search;
                    queue[searched++] = node;
                }
            }
        }
        return -1;
    }
}
