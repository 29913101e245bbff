package org.espalier.internal.io.format;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.espalier.internal.io.syntax.Names;

/** What an attribute can mean, and the names under which it is found. Earlier names win. */
@SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
public enum Role {
    ID(
            "id name label",
            "id nodeid itemid siteid identifier item node vertex key code name site label city place location"),
    LABEL("label name", "label name"),
    TYPE("type", "type itemtype nodetype sitetype kind category class"),
    ITEM_WEIGHT("weight", "weight itemweight nodeweight"),
    LAYER("layer", "layer"),
    X("x", "x xcoord easting"),
    Y("y", "y ycoord northing"),
    LONGITUDE("lon longitude long lng", "lon longitude long lng"),
    LATITUDE("lat latitude", "lat latitude"),
    POSITION("pos", "pos"),
    SOURCE(
            "source from",
            "source from sourceid fromid sourcenode fromnode src origin start node1 nodea item1 site1 id1 u"),
    TARGET(
            "target to",
            "target to targetid toid targetnode tonode dst dest destination end node2 nodeb item2 site2 id2 v"),
    EDGE_WEIGHT("weight", "weight edgeweight distance dist distancekm distkm length lengthkm km cost");

    private final List<String> names;
    private final List<String> headers;

    Role(String names, String headers) {
        this.names = List.of(names.split(" ", -1));
        this.headers = List.of(headers.split(" ", -1));
    }

    /** The {@linkplain Names#key keys} of the names, which are more in a table than in a file that a program wrote. */
    public List<String> keys(boolean inTable) {
        return inTable ? headers : names;
    }

    /** Whether an item's attribute of this name would be read as its id, type, weight or the like, in any format, or is a saved result's cluster number. */
    public static boolean reserves(String attribute) {
        String key = Names.key(attribute);
        return key.matches("(new)*cluster[0-9]*")
                || EnumSet.range(ID, POSITION).stream().anyMatch(role -> role.names.contains(key));
    }

    /** The keys of all headers that stand for one of these roles. */
    public static Set<String> headers(Role... roles) {
        return Arrays.stream(roles).flatMap(role -> role.headers.stream()).collect(Collectors.toSet());
    }
}
