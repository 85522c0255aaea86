/** Tables in HDF5, as astropy, h5py, pandas and vaex lay them out. jHDF finds the datasets, and gives their bytes. */
package org.gaiasel.formats.table.hdf5;
