package org.gaiasel.formats.table.parquet;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type.Repetition;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.formats.table.input.ReadLimits;
import org.gaiasel.formats.table.value.ArrayLiterals;
import org.gaiasel.formats.table.value.BadValue;

/**
 * A stored column. The members of a struct are columns named {@code struct.member}, a list of numbers is an array, and any other list is JSON.
 *
 * Lists of lists come out flat.
 *
 * @param listLevel the definition level from which an entry is an element of the innermost list; 0 if this is not a list
 * @param outerLevel the same for the outermost
 */
record Leaf(Column column, ColumnDescriptor descriptor, Decoding decoding, int listLevel, int outerLevel) {
    private static final int DEEPEST = 20;

    /** What the groups around an element add up to. The groups that only make up a list have no part in the name. */
    private record Nesting(
            String name, boolean isInList, int depth, int definition, int repetition, int listLevel, int outerLevel) {
        Nesting enter(SchemaElement element) {
            boolean isRepeated = element.getRepetition_type() == FieldRepetitionType.REPEATED;
            int defined = definition + (element.getRepetition_type() == FieldRepetitionType.REQUIRED ? 0 : 1);
            boolean isWrapper = isInList && (isRepeated || element.getName().matches("element|item"));
            return new Nesting(
                    isWrapper ? name : name.isEmpty() ? element.getName() : name + "." + element.getName(),
                    isWrapper || element.getConverted_type() == ConvertedType.LIST,
                    depth + 1,
                    defined,
                    repetition + (isRepeated ? 1 : 0),
                    isRepeated ? defined : listLevel,
                    isRepeated && repetition == 0 ? defined : outerLevel);
        }
    }

    /** The schema is a tree, written depth first. */
    static List<Leaf> all(List<SchemaElement> schema) {
        List<Leaf> leaves = new ArrayList<>();
        Iterator<SchemaElement> elements = schema.iterator();
        collect(elements, elements.next(), new Nesting("", false, 0, 0, 0, 0, 0), leaves);
        if (leaves.isEmpty() || leaves.size() > ReadLimits.COLUMNS) {
            throw new BadValue(leaves.isEmpty() ? "it has no columns" : ReadLimits.TOO_MANY_COLUMNS);
        }
        return leaves;
    }

    private static void collect(
            Iterator<SchemaElement> elements, SchemaElement group, Nesting around, List<Leaf> leaves) {
        for (int i = 0; i < group.getNum_children(); i++) {
            SchemaElement element = elements.next();
            Nesting nesting = around.enter(element);
            if (element.getNum_children() > 0 && nesting.depth < DEEPEST) {
                collect(elements, element, nesting, leaves);
                continue;
            }
            try {
                leaves.add(of(element, nesting));
            } catch (BadValue e) {
                throw new BadValue("column " + nesting.name + ": " + e.getMessage());
            }
        }
    }

    private static Leaf of(SchemaElement element, Nesting nesting) {
        Decoding decoding = Decoding.of(element);
        DataType type = nesting.repetition == 0 ? decoding.type() : ArrayLiterals.listOf(decoding.type());
        PrimitiveTypeName stored = element.getType() == Type.BYTE_ARRAY
                ? PrimitiveTypeName.BINARY
                : PrimitiveTypeName.valueOf(element.getType().name());
        PrimitiveType primitive =
                new PrimitiveType(Repetition.OPTIONAL, stored, element.getType_length(), element.getName());
        ColumnDescriptor descriptor =
                new ColumnDescriptor(new String[] {nesting.name}, primitive, nesting.repetition, nesting.definition);
        return new Leaf(Column.of(nesting.name, type), descriptor, decoding, nesting.listLevel, nesting.outerLevel);
    }
}
