% Espalier's core problem: split a graph of typed items into connected clusters, and join them in one or more trees.
% `espalier export` writes the data. models/README.md shows how to run it and how to walk a front.
%
% The model chooses a rooted spanning forest of the items. Each item but the top one of its tree has a parent. The edge
% to the parent is a wire if it stays inside a cluster, and a link if it does not. Each cluster has one leader, the item
% without a wire to a parent, and is named after it. So every cluster is connected, and the links form trees over them.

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

array[TYPE] of int: target;             % not read where there are layers
int: fewest_clusters;
int: most_clusters;
opt ITEM: root_item;

enum KIND = {BALANCE, DEGREE, HEIGHT, LINKS, WIRING, COST, HEAVIEST, DISTANCE, INERTIA};
array[int] of KIND: kind;               % the criteria in use
set of int: CRITERION = index_set(kind);
array[CRITERION] of int: parameter;     % the D of degree:D, the H of height:H
array[CRITERION] of int: bound;         % an upper bound, or infinity
CRITERION: objective;                   % the one to minimise

% ---- Data that may be left out. MiniZinc allows that for an array only if it is declared `var`. Each of these is either
% given or empty, so none of them is an unknown.

opt int: trees;                         % 1 if left out

opt int: other_roots;                   % the roots after root_item
array[1..other_roots default 0] of var ITEM: other_root;

% Groups count as layers that are not ranked, and a target with ranges as a single such layer.
opt int: layers;
opt bool: ranked;                       % whether the rules on links and roots hold
set of int: LAYER = 1..layers default 0;
array[LAYER] of var int: fewest_in_layer;
array[LAYER] of var int: most_in_layer;
array[LAYER, TYPE] of var int: fewest_of_type;
array[LAYER, TYPE] of var int: most_of_type;
array[1..items * occurs(layers)] of var int: pin;   % an item's layer, or 0 if it is free

% A quota is a range for a cluster's total of some amount: its size, its weight, or an attribute.
opt int: quotas;
set of int: QUOTA = 1..quotas default 0;
array[QUOTA] of var int: quota_layer;   % the layer that it holds in, or 0 for all
array[QUOTA] of var int: least_total;
array[QUOTA] of var int: most_total;
array[QUOTA, ITEM] of var int: amount;

opt bool: has_item_weights;
array[1..items * (has_item_weights default false)] of var int: item_weight;

opt bool: has_distances;
array[1..items * (has_distances default false), ITEM] of var int: distance;

% ---- The graph, as seen from an item.

array[ITEM] of set of EDGE: edges_at = [{e | e in EDGE where v in {one_end[e], other_end[e]}} | v in ITEM];
function ITEM: across(EDGE: e, ITEM: v) = one_end[e] + other_end[e] - v;

% ---- The solution. A top item is its own parent, and the leader of a root cluster.

array[ITEM] of var bool: top;
array[ITEM] of var ITEM: parent;
array[ITEM] of var 0..items - 1: level;   % the steps up to a top item, which rule out a cycle
array[ITEM] of var bool: leader;
array[ITEM] of var ITEM: cluster;
array[ITEM] of var 1..layers default 1: layer;
array[ITEM] of var bool: linked = [leader[v] /\ not top[v] | v in ITEM];

constraint forall(v in ITEM)(
    parent[v] in {across(e, v) | e in edges_at[v]} union {v}
    /\ (parent[v] = v <-> top[v])
    /\ level[v] = (not top[v]) * (level[parent[v]] + 1)
    /\ (leader[v] <-> cluster[v] = v)
    /\ (top[v] -> leader[v])
    /\ (linked[v] <-> cluster[v] != cluster[parent[v]]));
constraint sum(top) = trees default 1;
constraint sum(leader) in fewest_clusters..most_clusters;

% Any item of a root cluster can be its top, so each named root is one. A root named twice cannot be in two trees.
% Only height and ranked layers depend on the roots, so without them any one item will do.
array[int] of int: roots = [deopt(root_item) | i in 1..occurs(root_item)] ++ fix(other_root);
constraint forall(v in roots)(top[v]) /\ card(array2set(roots)) = length(roots);
constraint top[1] \/ length(roots) > 0 \/ (ranked default false) \/ exists(i in CRITERION)(kind[i] = HEIGHT);

% These follow from the above, and let a solver cut off a branch sooner.
constraint forall(e in EDGE)(parent[one_end[e]] != other_end[e] \/ parent[other_end[e]] != one_end[e]);
constraint forall(v in ITEM)(leader[cluster[v]]);

% ---- Layers and quotas. The argument h is the leader of a cluster.

predicate within(var int: x, var int: low, var int: high) = low <= x /\ x <= high;

constraint forall(v in ITEM where occurs(layers))(
    (linked[v] \/ layer[v] = layer[parent[v]]) /\ (pin[v] = 0 \/ layer[v] = pin[v]));
constraint forall(l in LAYER)(
    within(sum(h in ITEM)(leader[h] /\ layer[h] = l), fewest_in_layer[l], most_in_layer[l]));

% Each root is in the top layer, so the one upward link of a lower cluster is the link to its parent.
constraint forall(v in ITEM where ranked default false)(
    (top[v] -> layer[v] = 1) /\ (linked[v] -> layer[parent[v]] = max(1, layer[v] - 1)));

constraint forall(q in QUOTA, h in ITEM)(
    leader[h] /\ (quota_layer[q] = 0 \/ layer[h] = quota_layer[q])
    -> within(sum(v in ITEM)(amount[q, v] * (cluster[v] = h)), least_total[q], most_total[q]));

% ---- The criteria, as docs/model.md defines them.

function var int: deviation(ITEM: h) = sum(t in TYPE)(
    let { var int: held = sum(v in ITEM where type_of[v] = t)(cluster[v] = h) } in
    if absent(layers) then abs(held - target[t])
    else max([0, fewest_of_type[layer[h], t] - held, held - most_of_type[layer[h], t]]) endif);

function var int: children(ITEM: h) = sum(v in ITEM)(linked[v] /\ cluster[parent[v]] = h);

function var int: degree(ITEM: h) = children(h) + linked[h];

function var int: height(int: wanted) = let {
    array[ITEM] of var 0..max(0, most_clusters - 1): depth;
    constraint forall(v in ITEM)((top[v] -> depth[v] = 0) /\ depth[v] = depth[parent[v]] + linked[v]);
} in max(h in ITEM)((leader[h] /\ children(h) = 0) * abs(depth[h] - wanted));

function var int: weight_to_parent(ITEM: v) =
    [sum(e in edges_at[v] where across(e, v) = u)(weight[e]) | u in ITEM][parent[v]];

% around[g] is what the cluster of g costs with g as its head. Each cluster pays for its best head.
function var int: with_best_heads(int: power) = let {
    array[ITEM] of var int: around = [
        sum(v in ITEM)(item_weight[v] * pow(distance[g, v], power) * (cluster[v] = cluster[g])) | g in ITEM];
} in sum(h in ITEM)(leader[h] * min(g in ITEM)([around[h], around[g]][1 + (cluster[g] = h)]));

% Any spanning trees may serve as wires. So wiring and cost are right as bounds and at their own optimum, and may be
% too high while another criterion is minimised.
function var int: measure(KIND: what, int: wanted) =
    if what = BALANCE then max(h in ITEM)(leader[h] * deviation(h))
    elseif what = DEGREE then sum(h in ITEM)((degree(h) >= 2) * abs(degree(h) - wanted))
    elseif what = HEIGHT then height(wanted)
    elseif what = LINKS then sum(v in ITEM)(linked[v] * weight_to_parent(v))
    elseif what = WIRING then sum(v in ITEM)((not linked[v]) * weight_to_parent(v))
    elseif what = COST then sum(v in ITEM)(weight_to_parent(v))
    elseif what = HEAVIEST then max(h in ITEM)(sum(v in ITEM)(item_weight[v] * (cluster[v] = h)))
    elseif what = DISTANCE then with_best_heads(1)
    else with_best_heads(2)
    endif;

array[CRITERION] of var int: value = [measure(kind[i], parameter[i]) | i in CRITERION];
constraint forall(i in CRITERION where bound[i] < infinity)(value[i] <= bound[i]);

solve :: seq_search([
        bool_search(top, input_order, indomain_max),
        int_search(parent, first_fail, indomain_min),
        int_search(cluster, dom_w_deg, indomain_min),
        int_search(layer, input_order, indomain_min)])
    minimize value[objective];

output ["value = \(value);\ncluster = \(cluster);\nparent = \(parent);\n"]
    ++ ["layer = \(layer);\n" | i in 1..occurs(layers)];
