package org.lifeline.model.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lifeline.model.config.ConfigValue;
import org.lifeline.model.config.ConfigValue.Items;
import org.lifeline.model.config.ConfigValue.Member;
import org.lifeline.model.config.ConfigValue.Members;

/**
 * Keeps the members that a later version, or a user, has put inside a section. They are those that the file has, and that
 * reading and writing it again does not give back. So no section needs code of its own for them.
 */
final class UnknownMembers {
    private UnknownMembers() {}

    /**
     * @param read the value as the file had it
     * @param known the same value after it was read and written again
     * @param edited the value to be written now
     */
    static ConfigValue carriedOver(ConfigValue read, ConfigValue known, ConfigValue edited) {
        if (read.hasSameContent(known)) {
            return edited;
        }
        if (read instanceof Members all && known instanceof Members own && edited instanceof Members now) {
            List<Member> members = new ArrayList<>();
            for (Member member : now.members()) {
                ConfigValue value = find(all, member.name())
                        .flatMap(old -> find(own, member.name()).map(same -> carriedOver(old, same, member.value())))
                        .orElse(member.value());
                members.add(new Member(member.name(), value, 0));
            }
            all.members().stream()
                    .filter(member -> find(own, member.name()).isEmpty()
                            && find(now, member.name()).isEmpty())
                    .forEach(members::add);
            return new Members(members);
        }
        if (read instanceof Items all
                && known instanceof Items own
                && edited instanceof Items now
                && all.items().size() == own.items().size()) {
            return new Items(IntStream.range(0, now.items().size())
                    .mapToObj(index -> earlierPlace(own.items(), now.items(), index)
                            .map(old -> carriedOver(
                                    all.items().get(old),
                                    own.items().get(old),
                                    now.items().get(index)))
                            .orElse(now.items().get(index)))
                    .toList());
        }
        return edited;
    }

    /** An item is the one that equals it, or else has the same first member, such as its name, or else was renamed in place. */
    private static Optional<Integer> earlierPlace(List<ConfigValue> before, List<ConfigValue> after, int index) {
        ConfigValue item = after.get(index);
        if (!(item instanceof Members)) {
            return Optional.empty();
        }
        boolean inPlace = index < before.size();
        if (inPlace && before.get(index).equals(item)) {
            return Optional.of(index);
        }
        return only(before, item::equals)
                .or(() -> only(before, old -> firstOf(old).equals(firstOf(item))))
                .or(() -> Optional.of(index).filter(any -> before.size() == after.size()));
    }

    private static Optional<Integer> only(List<ConfigValue> items, Predicate<ConfigValue> wanted) {
        int[] places = IntStream.range(0, items.size())
                .filter(place -> wanted.test(items.get(place)))
                .limit(2)
                .toArray();
        return places.length == 1 ? Optional.of(places[0]) : Optional.empty();
    }

    private static Optional<Member> firstOf(ConfigValue item) {
        return item instanceof Members object ? object.members().stream().findFirst() : Optional.empty();
    }

    private static Optional<ConfigValue> find(Members object, String name) {
        return object.members().stream()
                .filter(member -> member.name().equals(name))
                .map(Member::value)
                .findFirst();
    }
}
