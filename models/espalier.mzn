% Espalier's core problem: split a graph of typed items into connected clusters, and join them in a tree.
% `espalier export` writes the data. models/README.md shows how to run it and how to walk a front.
%
% The model chooses one rooted spanning tree of the items. Each item but the top one has a parent. The edge to the
% parent is a wire if it stays inside a cluster, and a link if it does not. Each cluster has one head, the item without
% a wire to a parent, and is named after it. So every cluster is connected, and the links form a tree over them.

% ---- The instance. Weights are whole numbers.

int: items;
int: types;
int: edges;
set of int: ITEM = 1..items;
set of int: TYPE = 1..types;
set of int: EDGE = 1..edges;
array[ITEM] of TYPE: type_of;
array[EDGE] of ITEM: one_end;
array[EDGE] of ITEM: other_end;
array[EDGE] of int: weight;

% ---- The model's keys.

array[TYPE] of int: target;
int: fewest_clusters;
int: most_clusters;
opt ITEM: root_item;

enum KIND = {BALANCE, DEGREE, HEIGHT, LINKS, WIRING, COST};
array[int] of KIND: kind;               % the criteria in use
set of int: CRITERION = index_set(kind);
array[CRITERION] of int: parameter;     % the D of degree:D, the H of height:H
array[CRITERION] of int: bound;         % an upper bound, or infinity
CRITERION: objective;                   % the one to minimise

% ---- The graph, as seen from an item.

array[ITEM] of set of EDGE: edges_at = [{e | e in EDGE where v in {one_end[e], other_end[e]}} | v in ITEM];
function ITEM: across(EDGE: e, ITEM: v) = one_end[e] + other_end[e] - v;

% ---- The solution. The top item is its own parent, and the head of the root cluster.

var ITEM: top;
array[ITEM] of var ITEM: parent;
array[ITEM] of var 0..items - 1: level;   % the steps up to the top item, which rule out a cycle
array[ITEM] of var bool: head;
array[ITEM] of var ITEM: cluster;
array[ITEM] of var bool: linked = [head[v] /\ top != v | v in ITEM];

constraint forall(v in ITEM)(
    parent[v] in {across(e, v) | e in edges_at[v]} union {v}
    /\ (parent[v] = v <-> top = v)
    /\ level[v] = (top != v) * (level[parent[v]] + 1)
    /\ (head[v] <-> cluster[v] = v)
    /\ (linked[v] <-> cluster[v] != cluster[parent[v]]));
constraint head[top];
constraint sum(head) in fewest_clusters..most_clusters;

% Only height depends on the root, so without it any one item will do.
constraint if occurs(root_item) then top = deopt(root_item)
    else top = 1 \/ exists(i in CRITERION)(kind[i] = HEIGHT) endif;

% These follow from the above, and let a solver cut off a branch sooner.
constraint forall(e in EDGE)(parent[one_end[e]] != other_end[e] \/ parent[other_end[e]] != one_end[e]);
constraint forall(v in ITEM)(head[cluster[v]]);

% ---- The criteria, as docs/model.md defines them. The argument h is the head of a cluster.

function var int: deviation(ITEM: h) =
    sum(t in TYPE)(abs(sum(v in ITEM where type_of[v] = t)(cluster[v] = h) - target[t]));

function var int: children(ITEM: h) = sum(v in ITEM)(linked[v] /\ cluster[parent[v]] = h);

function var int: degree(ITEM: h) = children(h) + linked[h];

function var int: height(int: wanted) = let {
    array[ITEM] of var 0..max(0, most_clusters - 1): depth;
    constraint depth[top] = 0;
    constraint forall(v in ITEM)(depth[v] = depth[parent[v]] + linked[v]);
} in max(h in ITEM)((head[h] /\ children(h) = 0) * abs(depth[h] - wanted));

function var int: weight_to_parent(ITEM: v) =
    [sum(e in edges_at[v] where across(e, v) = u)(weight[e]) | u in ITEM][parent[v]];

% Any spanning trees may serve as wires. So wiring and cost are right as bounds and at their own optimum, and may be
% too high while another criterion is minimised.
function var int: measure(KIND: what, int: wanted) =
    if what = BALANCE then max(h in ITEM)(head[h] * deviation(h))
    elseif what = DEGREE then sum(h in ITEM)((degree(h) >= 2) * abs(degree(h) - wanted))
    elseif what = HEIGHT then height(wanted)
    elseif what = LINKS then sum(v in ITEM)(linked[v] * weight_to_parent(v))
    elseif what = WIRING then sum(v in ITEM)((not linked[v]) * weight_to_parent(v))
    else sum(v in ITEM)(weight_to_parent(v))
    endif;

array[CRITERION] of var int: value = [measure(kind[i], parameter[i]) | i in CRITERION];
constraint forall(i in CRITERION where bound[i] < infinity)(value[i] <= bound[i]);

solve :: seq_search([
        int_search([top], input_order, indomain_min),
        int_search(parent, first_fail, indomain_min),
        int_search(cluster, dom_w_deg, indomain_min)])
    minimize value[objective];

output ["value = \(value);\ncluster = \(cluster);\nparent = \(parent);\n"];
